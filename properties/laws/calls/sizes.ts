// The sizes of a call: the nearest that a library declared, and the work that they take.
import { tabulate } from '../../../src/arrays.js';
import { bandCount, familyOf, PRECISIONS, sizeOf } from '../../../src/transforms/index.js';
import { type Call, shapeWith, sidesOf } from './call.js';
import type { Direction } from './declared.js';
import { accepts, type Lengths, nearestLength } from './domain.js';

const DEPTHS = tabulate(20, (k) => k + 1);

export interface Needs extends Lengths {
  /** Whose limits count. Default `forward`. */
  direction?: Direction;
}

/** The nearest call that the library declared. It keeps its depth, unless the length decides that. */
export function fitted(call: Call, needs: Needs = {}): Call | undefined {
  const { transform, wavelet, mode, axes, origin, precision, layout, dilation, fineFirst } = call;
  const domain = transform.domains[needs.direction ?? 'forward'].get(mode);
  if (!domain) return undefined;
  const longest = Math.max(...sidesOf(call));
  const depths = domain.levels.full
    ? DEPTHS.filter((k) => accepts(domain, dilation ** k, k, dilation))
    : [call.levels];
  const levels = depths.find((depth) => dilation ** depth >= longest) ?? depths.at(-1) ?? 1;
  // From an odd index, each approximation is the shorter half.
  const least = Math.max(origin ? dilation ** levels : 1, transform.square ? longest : 1);
  const shape = shapeWith(
    call,
    (side) => nearestLength(domain, Math.max(least, side), levels, dilation, needs) ?? 0,
  );
  if (shape.includes(0)) return undefined;
  // Spelled out, as a spread of calls of many forms takes the engine's slow path.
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
export function workOf(call: Call, taps: number, packed?: boolean, inverts = true): number {
  const { transform, mode, levels, axes, precision, dilation } = call;
  const [{ reference }, size] = [transform, sizeOf(call.shape)];
  const bands = reference
    ? bandCount(reference.branches, dilation, axes.length, levels)
    : 4 ** axes.length * levels;
  const more = familyOf(mode) === 'expansive' ? taps : 0;
  const [widened, rim] = [shapeWith(call, (side) => side + more), shapeWith(call, () => more)];
  const decimated = sizeOf(widened) + bands * sizeOf(rim) + (reference ? 0 : 4 * size);
  const phases = reference?.decimates === false ? dilation ** levels : 0;
  const computed = (reference?.addsUp ? bands : 1) * (phases ? bands * size : decimated);
  const sent = phases || reference?.addsUp ? bands * size : decimated;
  const parts = PRECISIONS[precision].complex ? 2 : 1;
  if (parts * sent > MOST_SENT) return Infinity;
  const sending = parts * (size + sent) * COSTS[packed ? 'packed' : 'listed'];
  const filtering = parts * (computed + size * phases) * taps * axes.length * 4;
  return (
    sending + filtering + bands * COSTS.band + (1 + (inverts ? phases ** axes.length : 0)) * COSTS.request
  );
}
