// What a library's `hello` promises, with the defaults of spec/protocol.md filled in.
import type { DeclaredTransform, Hello, OperationLimits, WaveletArgument } from '../../../src/documents.js';
import {
  type BoundaryMode,
  KINDS,
  MODES,
  type Reference,
  WAVELET_TREE,
} from '../../../src/transforms/index.js';
import { isPrecision, type NumberTypeName } from '../../../src/transforms/precisions.js';
import { type Domain, narrowest } from './domain.js';
import { RELEASED, type Released } from './released.js';

export const DIRECTIONS = ['forward', 'inverse', 'gradient'] as const;
export type Direction = (typeof DIRECTIONS)[number];

type Kept = 'name' | 'kind' | 'extraAxes' | 'square' | 'integers' | 'origins' | 'claims';

/** One transform of a library, with one wavelet. */
export interface Transform extends Pick<DeclaredTransform, Kept> {
  reference?: Reference;
  released?: Released;
  dimensions: number[];
  /** Its default first. */
  precisions: NumberTypeName[];
  layouts: ('strided' | 'transposed')[];
  /** By the modes that each direction has. */
  domains: Record<Direction, Map<BoundaryMode, Domain>>;
}

export const modesOf = ({ domains }: Transform, direction: Direction = 'forward'): BoundaryMode[] => [
  ...domains[direction].keys(),
];

export const hasMode = ({ domains }: Transform, mode: BoundaryMode): boolean =>
  domains.forward.has(mode) || domains.inverse.has(mode);

function entryOf({ wavelets, customBanks }: Hello, wavelet?: WaveletArgument) {
  if (typeof wavelet === 'string') return wavelets?.find(({ name }) => name === wavelet);
  return customBanks || !wavelet ? { name: '' } : undefined;
}

export function offers(hello: Hello, operation: string, wavelet?: WaveletArgument): boolean {
  const entry = entryOf(hello, wavelet);
  return hello.operations.includes(operation) && !!entry && entry.operations?.includes(operation) !== false;
}

/** The operation that serves a direction, its own limits, which replace those of `hello`, and limits that narrow them. */
type Serving = [operation: string, own: OperationLimits, more?: OperationLimits];

function domainsOf(
  hello: Hello,
  wavelet: WaveletArgument | undefined,
  serving: (direction: Direction) => Serving,
) {
  const entry = entryOf(hello, wavelet);
  const byMode = ([operation, own, more]: Serving) => {
    const limits = { ...hello, ...own };
    const declared = offers(hello, operation, wavelet) ? (limits.modes ?? ['periodization']) : [];
    const modes = MODES.filter((mode) => declared.includes(mode) && entry?.modes?.includes(mode) !== false);
    const domain = (mode: BoundaryMode) =>
      narrowest([limits, entry, limits.modeLimits?.[mode], entry?.modeLimits?.[mode], more]);
    return new Map(modes.map((mode) => [mode, domain(mode)]));
  };
  return Object.fromEntries(DIRECTIONS.map((one) => [one, byMode(serving(one))])) as Transform['domains'];
}

export const referenceOf = (kind = 'decimated', of?: string): Reference | undefined =>
  KINDS.find(({ name }) => name === kind)?.reference?.((of && referenceOf(of)) || WAVELET_TREE);

function releasedTransform(hello: Hello, released: Released, wavelet: WaveletArgument): Transform {
  const { forward: name, kind, dimensions, rank, multilevel, complex } = released;
  const reals = [...new Set([hello.precision ?? 'float64', ...(hello.otherPrecisions ?? [])])];
  const precisions = reals.map((real) => (!complex ? real : real === 'float32' ? 'complex64' : 'complex128'));
  const domains = domainsOf(hello, wavelet, (direction) => {
    const operation = direction === 'gradient' ? '' : released[direction];
    const own = { ...hello.limits?.[operation] };
    if (kind === 'stationary') {
      own.modes ??= ['periodization'];
      own.levels = { divisible: true, ...(own.levels ?? hello.levels) };
    }
    return [operation, own, multilevel ? undefined : { levels: { max: 1 } }];
  });
  const axes = { dimensions: [dimensions], extraAxes: rank > dimensions };
  return { name, kind, released, domains, reference: referenceOf(kind), layouts: [], precisions, ...axes };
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
    domains: domainsOf(hello, wavelet, (direction) => [
      operations.includes(direction) ? direction : '',
      declared,
    ]),
  };
}

function declaredTransforms(hello: Hello, wavelet?: WaveletArgument): Transform[] {
  const takes = ({ wavelets }: DeclaredTransform) =>
    wavelet === undefined
      ? (wavelets ?? hello.wavelets ?? []).length === 0 && (wavelets || !hello.customBanks)
      : (wavelets?.some((name) => name === wavelet) ?? true);
  const released = wavelet === undefined ? [] : RELEASED.map((one) => releasedTransform(hello, one, wavelet));
  const listed = (hello.transforms ?? []).filter(takes).map((one) => listedTransform(hello, one, wavelet));
  const isUsable = (one: Transform) =>
    MODES.some((mode) => hasMode(one, mode)) && one.dimensions[0] && one.precisions[0];
  return [...released, ...listed].filter(isUsable);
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

const isShared = ({ released, kind }: Transform) => released && kind === 'decimated';

/** The released decimated operations are one level, repeated, and share its conventions. Any other has its own. */
export const baseOf = (all: readonly Transform[], transform: Transform, mode: BoundaryMode): Transform =>
  (isShared(transform) && all.find((one) => isShared(one) && one.domains.forward.has(mode))) || transform;
