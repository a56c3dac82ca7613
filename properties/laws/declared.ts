// What a library's `hello` promises, with the defaults of spec/protocol.md filled in.
import type {
  DeclaredWavelet,
  Hello,
  LevelLimits,
  Mode,
  OperationLimits,
  Precision,
  SignalLengths,
  WaveletArgument,
} from '../../src/documents.js';

export const MODES: readonly Mode[] = [
  'periodization',
  'zero',
  'constant',
  'symmetric',
  'reflect',
  'periodic',
  'smooth',
  'antisymmetric',
  'antireflect',
];

/** What one operation accepts with one wavelet. */
export interface Domain {
  /** Never empty. */
  modes: Mode[];
  signalLengths: Required<SignalLengths>;
  levels: Required<LevelLimits>;
  /** False where no `signalLengths` was given, so that any length is tried but none was promised. */
  lengthsPromised: boolean;
}

/** The library's own precision first. */
export const precisionsOf = ({ precision = 'float64', otherPrecisions = [] }: Hello): Precision[] => [
  ...new Set([precision, ...otherPrecisions]),
];

function entryOf(hello: Hello, wavelet: WaveletArgument): Omit<DeclaredWavelet, 'name'> | undefined {
  if (typeof wavelet === 'string') return hello.wavelets?.find(({ name }) => name === wavelet);
  return hello.customBanks ? {} : undefined;
}

const leastCommonMultiple = (a: number, b: number): number => {
  const divisor = (x: number, y: number): number => (y === 0 ? x : divisor(y, x % y));
  return (a / divisor(a, b)) * b;
};

/** Undefined where the operation, or its use with this wavelet, is not declared. */
export function domainOf(hello: Hello, operation: string, wavelet: WaveletArgument): Domain | undefined {
  const entry = entryOf(hello, wavelet);
  if (!entry || !hello.operations.includes(operation) || entry.operations?.includes(operation) === false) {
    return undefined;
  }
  const own: OperationLimits = hello.limits?.[operation] ?? {};
  const stationary = operation === 'swt' || operation === 'iswt';
  const listed = own.modes ?? (stationary ? undefined : hello.modes) ?? ['periodization'];
  const modes = MODES.filter((mode) => listed.includes(mode) && entry.modes?.includes(mode) !== false);
  if (modes.length === 0) return undefined;

  const lengths = own.signalLengths ?? hello.signalLengths;
  const [a, b] = [lengths ?? {}, entry.signalLengths ?? {}];
  const [c, d] = [own.levels ?? hello.levels ?? {}, entry.levels ?? {}];
  return {
    modes,
    signalLengths: {
      min: Math.max(1, a.min ?? 1, b.min ?? 1),
      max: Math.min(a.max ?? Infinity, b.max ?? Infinity),
      multipleOf: leastCommonMultiple(a.multipleOf ?? 1, b.multipleOf ?? 1),
      powerOfTwo: Boolean(a.powerOfTwo || b.powerOfTwo),
    },
    levels: {
      max: Math.min(c.max ?? Infinity, d.max ?? Infinity),
      full: Boolean(c.full || d.full),
      divisible: Boolean((c.divisible ?? stationary) || d.divisible),
      minCoarseLength: Math.max(c.minCoarseLength ?? 0, d.minCoarseLength ?? 0),
    },
    lengthsPromised: Boolean(lengths ?? entry.signalLengths),
  };
}

/** Whether a signal of this length may be transformed to this depth. */
export function accepts({ signalLengths, levels: limits }: Domain, length: number, levels = 1): boolean {
  const { min, max, multipleOf, powerOfTwo } = signalLengths;
  const coarseLength = length / 2 ** levels;
  return (
    length >= min &&
    length <= max &&
    length % multipleOf === 0 &&
    (!powerOfTwo || (length & (length - 1)) === 0) &&
    levels <= limits.max &&
    coarseLength >= limits.minCoarseLength &&
    (!limits.full || coarseLength === 1) &&
    (!limits.divisible || Number.isInteger(coarseLength))
  );
}
