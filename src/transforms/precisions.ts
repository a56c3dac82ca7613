// The number types that a transform may be asked to work in.

export interface NumberType {
  roundoff: number;
  largest: number;
  /** The type of a real or an imaginary part. */
  real: string;
  complex?: boolean;
  round(value: number): number;
  /** Tiny and huge values that leave room for a transform's own gain before underflow and overflow. */
  extremes?: [tiny: number, huge: number];
}

/** To the nearest number of so many significant bits, with ties to even, and subnormal below 2^least. */
const rounder = (bits: number, least: number) => (value: number) => {
  if (!Number.isFinite(value) || value === 0) return value;
  const unit = 2 ** (Math.max(least, Math.floor(Math.log2(Math.abs(value)))) - bits + 1);
  const nearest = Math.round(value / unit);
  return unit * (nearest - value / unit === 0.5 && nearest % 2 !== 0 ? nearest - 1 : nearest);
};

const float64: NumberType = {
  real: 'float64',
  roundoff: 2 ** -53,
  largest: Number.MAX_VALUE,
  round: (value) => value,
  extremes: [1e-280, 1e280],
};
const float32: NumberType = {
  real: 'float32',
  roundoff: 2 ** -24,
  largest: 3.4e38,
  round: Math.fround,
  extremes: [1e-22, 1e22],
};

const TABLE = {
  float64,
  float32,
  float16: { real: 'float16', roundoff: 2 ** -11, largest: 65504, round: rounder(11, -14) },
  bfloat16: {
    real: 'bfloat16',
    roundoff: 2 ** -8,
    largest: 3.3e38,
    round: rounder(8, -126),
    extremes: [1e-22, 1e22],
  },
  complex128: { ...float64, complex: true },
  complex64: { ...float32, complex: true },
} satisfies Record<string, NumberType>;

export type NumberTypeName = keyof typeof TABLE;

export const PRECISIONS: Record<NumberTypeName, NumberType> = TABLE;

export const isPrecision = (name: string): name is NumberTypeName => Object.hasOwn(TABLE, name);
