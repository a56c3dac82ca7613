// The sizes of a call: the nearest that a library declared, and the work that they take.
import { tabulate } from '../../../src/arrays.js';
import { familyOf } from '../../../src/transforms/boundaries.js';
import { sizeOf } from '../../../src/transforms/tensor.js';
import { bandCount } from '../../../src/transforms/tree.js';
import type { Call } from './caller.js';
import { accepts, type Direction, type Domain, leastCommonMultiple } from './declared.js';
import { PRECISIONS } from '../../../src/transforms/precisions.js';

export const MOST_LEVELS = 20;

export interface Needs {
  /** Whose limits count. Default `forward`. */
  direction?: Direction;
  /** The least length. Default 2, as libraries hang on one sample and only a law of its own may ask. */
  shortest?: number;
  /** Lengths must be a multiple of the number of bands. */
  whole?: boolean;
}

/** The shortest length from `wanted` up that the domain takes at this depth, or else the longest. No level is left with one sample. */
export function nearestLength(
  domain: Domain,
  wanted: number,
  levels: number,
  dilation: number,
  needs: Needs = {},
): number | undefined {
  const { min, max, multipleOf, powerOfTwo } = domain.signalLengths;
  const { divisible, minCoarseLength, full } = domain.levels;
  const block = dilation ** levels;
  const least = Math.max(
    min,
    minCoarseLength * block,
    levels > 1 ? block / dilation + 1 : (needs.shortest ?? 2),
  );
  const from = Math.max(wanted, least);
  const unit = leastCommonMultiple(multipleOf, divisible ? block : needs.whole ? dilation : 1);
  const multiples = [unit * Math.ceil(from / unit), unit * Math.floor(max / unit)];
  const powers = [2 ** Math.ceil(Math.log2(Math.max(from, unit))), 2 ** Math.floor(Math.log2(max))];
  return (full ? [block] : powerOfTwo ? powers : multiples).find(
    (length) => length >= least && length % unit === 0 && accepts(domain, length, levels, dilation),
  );
}

/** The nearest call that the library declared. It keeps its depth, unless the length decides that. */
export function fitted(call: Call, needs: Needs = {}): Call | undefined {
  const { transform, axes, dilation = 2, origin } = call;
  const domain = transform.domains[needs.direction ?? 'forward'].get(call.mode);
  if (!domain) return undefined;
  const longest = Math.max(...axes.map((axis) => call.shape[axis]));
  const depths = domain.levels.full
    ? tabulate(MOST_LEVELS, (k) => k + 1).filter((k) => accepts(domain, dilation ** k, k, dilation))
    : [call.levels];
  const levels = depths.find((depth) => dilation ** depth >= longest) ?? depths.at(-1) ?? 1;
  // From an odd index, each approximation is the shorter half.
  const least = origin ? dilation ** levels : 1;
  const shape = call.shape.map((side, axis) =>
    axes.includes(axis)
      ? nearestLength(domain, Math.max(least, transform.square ? longest : side), levels, dilation, needs)
      : side,
  );
  if (!shape.every((side) => side !== undefined)) return undefined;
  // Spelled out, as a spread of calls of many forms takes the engine's slow path.
  const { wavelet, mode, precision, layout, fineFirst } = call;
  return { transform, wavelet, mode, levels, axes, shape, origin, precision, layout, dilation, fineFirst };
}

/** In about a nanosecond each: to send and compare a number, to send a band, and to make a request. */
const COSTS = { packed: 80, listed: 3000, band: 100_000, request: 100_000 };

/** The numbers in one reply, which bound the memory on both sides. The largest image fits, with complex entries too. */
const MOST_SENT = 6e5;

/**
 * The work of a call and its inverse. Libraries spread the taps of a stationary transform by filling in zeros, and
 * invert it by one call for each phase, so each level costs them a multiple of the last.
 */
export function workOf(
  { transform, mode, levels, axes, shape, precision, dilation = 2 }: Call,
  taps: number,
  packed?: boolean,
  inverts = true,
): number {
  const { reference } = transform;
  const size = sizeOf(shape);
  const bands = reference
    ? bandCount(reference.branches, dilation, axes.length, levels)
    : 4 ** axes.length * levels;
  const more = familyOf(mode) === 'expansive' ? taps : 0;
  const widened = (width: (side: number) => number) =>
    sizeOf(shape.map((side, axis) => (axes.includes(axis) ? width(side) : side)));
  const decimated = widened((side) => side + more) + bands * widened(() => more) + (reference ? 0 : 4 * size);
  const phases = reference?.decimates === false ? dilation ** levels : 0;
  const computed = (reference?.addsUp ? bands : 1) * (phases ? bands * size : decimated);
  const sent = phases || reference?.addsUp ? bands * size : decimated;
  const parts = PRECISIONS[precision].complex ? 2 : 1;
  return parts * sent > MOST_SENT
    ? Infinity
    : parts * (size + sent) * COSTS[packed ? 'packed' : 'listed'] +
        parts * (computed + size * phases) * taps * axes.length * 4 +
        bands * COSTS.band +
        (1 + (inverts ? phases ** axes.length : 0)) * COSTS.request;
}
