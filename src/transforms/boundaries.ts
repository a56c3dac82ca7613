// How each mode continues a signal past its ends. spec/conventions.md shows each on an example. A new mode is one entry.
import type { Mode } from '../documents.js';

export function modulo(value: number, period: number): number {
  const rest = value % period;
  return rest < 0 ? rest + period : rest + 0;
}

/** The modes of a family share their offsets and band lengths. */
export type Family = 'periodization' | 'expansive' | 'whole-sample' | 'own';

export interface Boundary {
  family: Family;
  /** To follow "filters the signal". */
  words: string;
  /** The sample at a time outside the signal, or NaN where it is not known. */
  sample(signal: ArrayLike<number>, time: number, dilation: number): number;
  /** The highest degree of polynomial that it continues as itself. */
  keptDegree: number;
  /** It continues a slope: the most by which `reach` more samples can exceed the signal. */
  growth?(length: number, reach: number): number;
  /** It mirrors, so symmetric filters give mirrored bands, which an inverse can complete by itself. */
  mirrors?: boolean;
  /** A single sample has no image under it. */
  needsTwo?: boolean;
}

const edge = (x: ArrayLike<number>, time: number): number => x[time < 0 ? 0 : x.length - 1];

const halfSampleMirror = (sign: number) => (x: ArrayLike<number>, time: number) => {
  const at = modulo(time, 2 * x.length);
  return at < x.length ? x[at] : sign * x[2 * x.length - 1 - at];
};

function wholeSampleMirror(x: ArrayLike<number>, time: number): number {
  const at = modulo(time, 2 * x.length - 2) || 0;
  return x[at < x.length ? at : 2 * x.length - 2 - at];
}

const TABLE = {
  periodization: {
    family: 'periodization',
    words: 'wrapped around, after its last sample is repeated up to a multiple of the band count',
    sample: (x, time, dilation) =>
      x[Math.min(x.length - 1, modulo(time, dilation * Math.ceil(x.length / dilation)))],
    keptDegree: 0,
  },
  zero: { family: 'expansive', words: 'continued by zeros', sample: () => 0, keptDegree: -1 },
  constant: { family: 'expansive', words: 'continued by its end samples', sample: edge, keptDegree: 0 },
  symmetric: {
    family: 'expansive',
    words: 'mirrored, with its end samples repeated',
    sample: halfSampleMirror(1),
    keptDegree: 0,
    mirrors: true,
  },
  reflect: {
    family: 'expansive',
    words: 'mirrored about its end samples',
    sample: wholeSampleMirror,
    keptDegree: 0,
    mirrors: true,
    needsTwo: true,
  },
  periodic: {
    family: 'expansive',
    words: 'repeated',
    sample: (x, time) => x[modulo(time, x.length)],
    keptDegree: 0,
  },
  smooth: {
    family: 'expansive',
    words: 'continued along its end slopes',
    sample(x, time) {
      const last = x.length - 1;
      if (last === 0) return x[0];
      return time < 0 ? x[0] + time * (x[1] - x[0]) : x[last] + (time - last) * (x[last] - x[last - 1]);
    },
    keptDegree: 1,
    growth: (_, reach) => 1 + 2 * reach,
  },
  antisymmetric: {
    family: 'expansive',
    words: 'mirrored and negated, with its end samples repeated',
    sample: halfSampleMirror(-1),
    keptDegree: -1,
  },
  antireflect: {
    family: 'expansive',
    words: 'reflected through its end points',
    sample(x, time) {
      const last = x.length - 1;
      if (last === 0) return x[0];
      const at = modulo(time, 2 * last);
      return ((time - at) / last) * (x[last] - x[0]) + (at <= last ? x[at] : 2 * x[last] - x[2 * last - at]);
    },
    keptDegree: 1,
    growth: (length, reach) => 1 + 2 * Math.ceil(reach / Math.max(1, length - 1)),
    needsTwo: true,
  },
  'whole-sample': {
    family: 'whole-sample',
    words: 'mirrored about its end samples, and keeps as many coefficients as samples',
    sample: wholeSampleMirror,
    keptDegree: 0,
    mirrors: true,
    needsTwo: true,
  },
  own: {
    family: 'own',
    words: "as it is, wherever a coefficient does not reach the ends, which are the library's to treat",
    sample: () => NaN,
    keptDegree: -1,
  },
} satisfies Record<string, Boundary>;

export type BoundaryMode = keyof typeof TABLE;

export const BOUNDARIES: Record<BoundaryMode, Boundary> = TABLE;

export const MODES = Object.keys(TABLE) as BoundaryMode[];

export const familyOf = (mode: BoundaryMode): Family => BOUNDARIES[mode].family;

/** PyWavelets' modes, in which a bank alone fixes the transform and its inverse. */
export const PADDING_MODES = MODES.filter((mode): mode is Mode =>
  ['periodization', 'expansive'].includes(familyOf(mode)),
);

/** The most by which an extension of `reach` samples can exceed the signal, and magnify its errors. */
export const extensionGrowth = (mode: BoundaryMode, length: number, reach: number): number =>
  BOUNDARIES[mode].growth?.(length, reach) ?? 1;
