// The input of a law, and how it is brought within what a library declared.
import type { Hello, LawCase, Mode, Signal, WaveletArgument } from '../../src/documents.js';
import { resized } from '../../src/transforms/samples.js';
import { accepts, type Domain, domainOf } from './declared.js';
import type { OperationName } from './library.js';

/** The input of a law about a transform. */
export interface Case extends LawCase {
  mode: Mode;
  signal: Signal;
}

export const hasSignal = (input: LawCase): input is Case => input.signal !== undefined;

const STAND_INS: Partial<Record<OperationName, OperationName>> = { dwt: 'wavedec', idwt: 'waverec' };

/** As `domainOf`, but a multilevel operation at depth 1 stands in for a missing one-level one. */
export const reachOf = (
  hello: Hello,
  operation: OperationName,
  wavelet: WaveletArgument,
): Domain | undefined =>
  domainOf(hello, operation, wavelet) ?? domainOf(hello, STAND_INS[operation] ?? operation, wavelet);

/** The shortest length from `wanted` up that all the domains accept at this depth, or else the longest. */
export function nearestLength(
  domains: readonly Domain[],
  wanted: number,
  levels = 1,
  step = 1,
): number | undefined {
  const fits = (length: number) =>
    length % step === 0 && domains.every((domain) => accepts(domain, length, levels));
  const limits = domains.map(({ signalLengths }) => signalLengths);
  const least = Math.max(
    ...domains.map((d) => Math.max(d.signalLengths.min, d.levels.minCoarseLength * 2 ** levels)),
  );
  const from = Math.min(Math.max(wanted, least), ...limits.map(({ max }) => max));
  if (fits(from)) return from;
  if (domains.some(({ signalLengths, levels: { full } }) => signalLengths.powerOfTwo || full)) {
    const powers = Array.from({ length: 21 }, (_, power) => 2 ** power).filter(fits);
    return powers.find((length) => length >= from) ?? powers.at(-1);
  }
  const unit = Math.max(step, ...limits.map(({ multipleOf }) => multipleOf));
  const first = Math.ceil(from / unit);
  // The common multiple of all that a length must be a multiple of is within this many units.
  const most = Math.min(4096, 64 * 2 ** levels);
  for (let k = first; k < first + most; k++) if (fits(k * unit)) return k * unit;
  for (let k = first - 1; k > Math.max(0, first - most); k--) if (fits(k * unit)) return k * unit;
  return undefined;
}

export const withLength = (input: Case, length: number): Case => ({
  ...input,
  signal: resized(input.signal, length),
  ...(input.other && { other: resized(input.other, length) }),
});

export const withShape = (input: Case, shape: number[]): Case => ({
  ...withLength(input, shape[0] * shape[1]),
  shape,
});

export interface Needs {
  /** The operations that a case must suit. */
  operations: readonly OperationName[];
  /** The least length. Default 2, as libraries hang on one sample and only a law of its own may ask. */
  shortest?: number;
  /** Lengths must be a multiple of the number of bands. */
  whole?: boolean;
}

/** The nearest case that the library declared, or undefined. No level of it is left with one sample. */
export function fitted(hello: Hello, needs: Needs, input: Case, dilation: number): Case | undefined {
  const domains = needs.operations.map((operation) => reachOf(hello, operation, input.wavelet));
  if (!domains.every((domain): domain is Domain => domain?.modes.includes(input.mode) === true))
    return undefined;
  const { shortest = 2 } = needs;
  const nearest = (wanted: number, levels = 1) => {
    const least = levels > 1 ? 2 ** (levels - 1) + 1 : shortest;
    const length = nearestLength(domains, Math.max(wanted, least), levels, needs.whole ? dilation : 1);
    return length !== undefined && length >= least ? length : undefined;
  };
  if (input.shape) {
    const shape = input.shape.map((side, axis) => (axis === (input.axis ?? axis) ? nearest(side) : side));
    return shape.every((side) => side !== undefined) ? withShape(input, shape) : undefined;
  }
  let { levels } = input;
  if (levels !== undefined) {
    if (domains.some((domain) => domain.levels.full))
      levels = Math.max(1, Math.ceil(Math.log2(input.signal.length)));
    levels = Math.min(levels, ...domains.map((domain) => domain.levels.max));
  }
  const length = nearest(input.signal.length, levels);
  return length === undefined ? undefined : { ...withLength(input, length), ...(levels && { levels }) };
}
