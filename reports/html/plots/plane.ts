import { maxAbs } from '../../../src/arrays.js';
import { modulus } from '../../../src/linalg/complex.js';
import { counted } from '../../../src/text.js';
import { markup } from '../markup.js';
import { type Drawing, planeFrame, rangeOf } from './frame.js';
import type { Root } from './zeros.js';

/** Roots beyond this would shrink the unit circle to a dot. */
const FARTHEST = 4;

const total = (roots: readonly Root[]): number => roots.reduce((sum, root) => sum + root.multiplicity, 0);

/** Zeros as rings and poles as crosses, around the unit circle. A number beside one is its multiplicity. */
export function planePlot(zeros: readonly Root[], poles: readonly Root[], of?: string): Drawing {
  const isNear = ({ at }: Root) => modulus(at) <= FARTHEST;
  const all = [...zeros, ...poles];
  const near = all.filter(isNear);
  const { x, y, axes } = planeFrame(
    rangeOf([-1, 1, ...near.map(({ at }) => at.re)]),
    maxAbs([1, ...near.map(({ at }) => at.im)]),
  );
  const each = (roots: readonly Root[], shape: string) =>
    roots
      .filter(isNear)
      .map(({ at }) => `M${x(at.re) - 9} ${y(at.im)}${shape}`)
      .join('');
  const labels = near
    .filter(({ multiplicity }) => multiplicity > 1)
    .map(
      ({ at, multiplicity }) =>
        markup`<text class="s0" x="${x(at.re) + (at.re < 0 ? -42 : 42)}" y="${y(at.im) - 16}">×${multiplicity}</text>`,
    );
  const marks = markup`${axes}<circle class="axis" cx="${x(0)}" cy="${y(0)}" r="${y(0) - y(1)}"/>
    <path class="s0" d="${each(zeros, 'a9 9 0 1 0 0-.1z')}"/>
    ${poles.length > 0 && markup`<path class="s1" d="${each(poles, 'm0-9 18 18m0-18-18 18')}"/>`}${labels}`;
  const atMinusOne = total(zeros.filter(({ at }) => at.re === -1 && at.im === 0));
  const far = total(all) - total(near);
  const note = [
    of,
    (zeros.length > 0 || poles.length === 0) &&
      `${counted(total(zeros), 'zero')}${atMinusOne > 0 ? `, ${atMinusOne} at −1` : ''}`,
    poles.length > 0 && `${counted(total(poles), 'pole')} (×)`,
    far > 0 && `${far} beyond radius ${FARTHEST}`,
  ];
  return { marks, note: note.filter(Boolean).join('; ') };
}
