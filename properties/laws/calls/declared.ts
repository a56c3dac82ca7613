// What a library's `hello` promises, with the defaults of spec/protocol.md filled in.
import type {
  DeclaredTransform,
  Hello,
  LevelLimits,
  OperationLimits,
  SignalLengths,
  WaveletArgument,
} from '../../../src/documents.js';
import { type BoundaryMode, MODES } from '../../../src/transforms/boundaries.js';
import { WAVELET_TREE } from '../../../src/transforms/kinds/decimated.js';
import { KINDS } from '../../../src/transforms/kinds/index.js';
import type { Reference } from '../../../src/transforms/kinds/kind.js';
import { isPrecision, type NumberTypeName } from '../../../src/transforms/precisions.js';
import { RELEASED, type Released } from './released.js';

export const DIRECTIONS = ['forward', 'inverse', 'gradient'] as const;
export type Direction = (typeof DIRECTIONS)[number];

/** The lengths and depths that one operation takes, with one wavelet in one mode. */
export interface Domain {
  signalLengths: Required<SignalLengths>;
  levels: Required<LevelLimits>;
  /** False where no `signalLengths` was given, so that any length is tried but none was promised. */
  promised: boolean;
}

/** One transform of a library, with one wavelet. */
export interface Transform extends Pick<
  DeclaredTransform,
  'name' | 'kind' | 'extraAxes' | 'square' | 'integers' | 'origins' | 'claims'
> {
  reference?: Reference;
  released?: Released;
  dimensions: number[];
  /** Its default first. */
  precisions: NumberTypeName[];
  layouts: ('strided' | 'transposed')[];
  /** By the modes that each direction has. */
  domains: Record<Direction, Map<BoundaryMode, Domain>>;
}

const greatestDivisor = (a: number, b: number): number => (b === 0 ? a : greatestDivisor(b, a % b));
export const leastCommonMultiple = (a: number, b: number): number => (a / greatestDivisor(a, b)) * b;

/** What all the limits allow. */
export function narrowest(all: readonly (OperationLimits | undefined)[]): Domain {
  const lengths = all.flatMap((limits) => limits?.signalLengths ?? []);
  const levels = all.flatMap((limits) => limits?.levels ?? []);
  return {
    signalLengths: {
      min: Math.max(1, ...lengths.map(({ min = 1 }) => min)),
      max: Math.min(...lengths.map(({ max = Infinity }) => max)),
      multipleOf: lengths.reduce((unit, { multipleOf = 1 }) => leastCommonMultiple(unit, multipleOf), 1),
      powerOfTwo: lengths.some(({ powerOfTwo }) => powerOfTwo),
    },
    levels: {
      max: Math.min(...levels.map(({ max = Infinity }) => max)),
      full: levels.some(({ full }) => full),
      divisible: levels.some(({ divisible }) => divisible),
      minCoarseLength: Math.max(0, ...levels.map(({ minCoarseLength = 0 }) => minCoarseLength)),
    },
    promised: lengths.length > 0,
  };
}

/** Whether a line of this length may be transformed to this depth. */
export function accepts(
  { signalLengths, levels: limits }: Domain,
  length: number,
  levels: number,
  dilation: number,
): boolean {
  const { min, max, multipleOf, powerOfTwo } = signalLengths;
  const coarseLength = length / dilation ** levels;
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

const entryOf = ({ wavelets, customBanks }: Hello, wavelet?: WaveletArgument) =>
  typeof wavelet === 'string'
    ? wavelets?.find(({ name }) => name === wavelet)
    : customBanks || !wavelet
      ? { name: '' }
      : undefined;

export function offers(hello: Hello, operation: string, wavelet?: WaveletArgument): boolean {
  const entry = entryOf(hello, wavelet);
  return (
    hello.operations.includes(operation) &&
    entry !== undefined &&
    entry.operations?.includes(operation) !== false
  );
}

/** Each field of `own` replaces that of `hello`. The wavelet's limits, those of the mode and `more` narrow them. */
function domainsOf(
  hello: Hello,
  own: OperationLimits,
  wavelet?: WaveletArgument,
  more?: OperationLimits,
): Map<BoundaryMode, Domain> {
  const limits = { ...hello, ...own };
  const entry = entryOf(hello, wavelet);
  const modes = MODES.filter(
    (mode) => (limits.modes ?? ['periodization']).includes(mode) && entry?.modes?.includes(mode) !== false,
  );
  return new Map(
    modes.map((mode) => [
      mode,
      narrowest([limits, entry, limits.modeLimits?.[mode], entry?.modeLimits?.[mode], more]),
    ]),
  );
}

const perDirection = <T>(make: (direction: Direction) => T) =>
  Object.fromEntries(DIRECTIONS.map((direction) => [direction, make(direction)])) as Record<Direction, T>;

export const referenceOf = (kind = 'decimated', of?: string): Reference | undefined =>
  KINDS.find(({ name }) => name === kind)?.reference?.((of && referenceOf(of)) || WAVELET_TREE);

function releasedTransforms(hello: Hello, wavelet: WaveletArgument): Transform[] {
  const precisions = [...new Set([hello.precision ?? 'float64', ...(hello.otherPrecisions ?? [])])];
  return RELEASED.map((released) => {
    const { forward: name, kind, dimensions, rank, multilevel, complex } = released;
    const domains = perDirection((direction) => {
      const operation = direction === 'gradient' ? undefined : released[direction];
      if (!operation || !offers(hello, operation, wavelet)) return new Map();
      const own = { ...hello.limits?.[operation] };
      if (kind === 'stationary') {
        own.modes ??= ['periodization'];
        own.levels = { divisible: true, ...(own.levels ?? hello.levels) };
      }
      return domainsOf(hello, own, wavelet, multilevel ? undefined : { levels: { max: 1 } });
    });
    return {
      ...{ name, kind, released, domains, reference: referenceOf(kind), layouts: [] },
      dimensions: [dimensions],
      extraAxes: rank > dimensions,
      precisions: precisions.map((real) =>
        complex ? (real === 'float32' ? 'complex64' : 'complex128') : real,
      ),
    };
  });
}

/** A kind that this release does not know is still linear. */
function listedTransform(hello: Hello, declared: DeclaredTransform, wavelet?: WaveletArgument): Transform {
  const { kind, of, operations = ['forward', 'inverse'], dimensions = [1], layouts = [] } = declared;
  const reference = referenceOf(kind, of);
  return {
    ...declared,
    kind: reference ? kind : 'linear',
    reference,
    dimensions: dimensions.toSorted((a, b) => a - b),
    precisions: (declared.precisions ?? [hello.precision ?? 'float64']).filter(isPrecision),
    layouts: (['strided', 'transposed'] as const).filter((layout) => layouts.includes(layout)),
    domains: perDirection((direction) =>
      operations.includes(direction) && offers(hello, direction, wavelet)
        ? domainsOf(hello, declared, wavelet)
        : new Map(),
    ),
  };
}

function declaredTransforms(hello: Hello, wavelet?: WaveletArgument): Transform[] {
  const listed = (hello.transforms ?? []).filter(({ wavelets }) =>
    wavelet === undefined
      ? (wavelets ?? hello.wavelets ?? []).length === 0 && (wavelets || !hello.customBanks)
      : (wavelets?.some((name) => name === wavelet) ?? true),
  );
  return [
    ...(wavelet === undefined ? [] : releasedTransforms(hello, wavelet)),
    ...listed.map((declared) => listedTransform(hello, declared, wavelet)),
  ].filter(
    ({ domains, dimensions, precisions }) =>
      (domains.forward.size || domains.inverse.size) && dimensions[0] && precisions[0],
  );
}

const worked = new WeakMap<Hello, Map<string, Transform[]>>();

/** The transforms that take this wavelet, or those that take none. Wavelets that are declared alike share them. */
export function transformsOf(hello: Hello, wavelet?: WaveletArgument): Transform[] {
  const entry = entryOf(hello, wavelet);
  const takers = hello.transforms?.map(({ wavelets }) => wavelets?.some((name) => name === wavelet));
  const key = JSON.stringify([typeof wavelet, entry && { ...entry, name: '', claims: '' }, takers]);
  const known = worked.get(hello) ?? new Map<string, Transform[]>();
  const transforms = known.get(key) ?? declaredTransforms(hello, wavelet);
  worked.set(hello, known.set(key, transforms));
  return transforms;
}

/** What messages call one direction of a transform. */
export const operationOf = ({ name, released }: Transform, direction: Direction): string =>
  direction === 'forward' ? name : (released?.inverse ?? `the ${direction} of ${name}`);

/** The released decimated operations are one level, repeated, and share its conventions. Any other has its own. */
export function baseOf(
  transforms: readonly Transform[],
  transform: Transform,
  mode: BoundaryMode,
): Transform {
  const isShared = ({ released, kind }: Transform) => released && kind === 'decimated';
  return (
    (isShared(transform) && transforms.find((other) => isShared(other) && other.domains.forward.has(mode))) ||
    transform
  );
}
