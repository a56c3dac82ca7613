// Section 4.1.2 beyond its two named examples.
import * as fc from 'fast-check';
import { multiwaveletBanks } from '../../generators/families.js';
import { real } from '../../generators/real.js';
import { maxAbs, sum } from '../../src/arrays.js';
import type { MatrixPolynomial } from '../../src/banks/polyphase.js';
import { charinaBank, charinaMap, constructCharina } from '../../src/charina/construct.js';
import {
  BALANCED_RANGE,
  balancedUnitary,
  symmetricUnitary,
  threeTapFamily,
} from '../../src/charina/examples.js';
import { roundings } from '../../src/charina/identities.js';
import { masksOf } from '../../src/charina/masks.js';
import { distance, product } from '../../src/linalg/arithmetic.js';
import { diagonal, entry, fromRows, realRows } from '../../src/linalg/matrix.js';
import type { Residual } from '../../src/verdict/residual.js';
import { theorem } from '../property.js';
import { charina } from '../sources.js';
import { EXCHANGE, rankOne, symmetry } from './rank-one-examples.js';

const signs = fc.constantFrom(1, -1);
const S = diagonal([1, -1]);

/** V_1 U V_2, with V_1 = diag(1, 1, first, second) and V_2 = diag(1, 1, 1, last). */
const variant = (unitary: number[][], first: number, second: number, last: number): number[][] =>
  realRows(product(diagonal([1, 1, first, second]), fromRows(unitary), diagonal([1, 1, 1, last])));

/** p_k = S p_(2-k) S, and the same for q: the wavelets are symmetric and antisymmetric too. */
const bothSymmetric = (map: MatrixPolynomial): Residual[] =>
  masksOf(map, 2).flatMap((mask) =>
    [0, 1].map((k) => ({
      name: 'a tap less its mirror image',
      value: distance(mask[k], product(S, mask[2 - k], S)),
      size: roundings(map),
    })),
  );

export const symmetricVariants = theorem({
  id: 'charina.symmetric-variants',
  source: charina('section 4.1.2'),
  statement:
    'Each of the eight matrices V_1 U V_2 gives a multiwavelet for v = (1, 0) whose scaling functions and wavelets are symmetric and antisymmetric.',
  generator: fc.record({ l: real(), sign: signs, first: signs, second: signs, last: signs }),
  subject: { constructCharina },
  async measure({ l, sign, first, second, last }, { constructCharina }) {
    const map = await constructCharina(
      threeTapFamily(1 / 2, sign, variant(symmetricUnitary(l), first, second, last)),
    );
    return [...rankOne(map, [1, 0]), ...bothSymmetric(map)];
  },
});

export const symmetricCompleteness = theorem({
  id: 'charina.symmetric-completeness',
  source: charina('section 4.1.2'),
  statement:
    'Every orthonormal low-pass on [0, 2] with p_k = S p_(2-k) S and a sum rule for v = (1, 0) comes from one of those matrices, with b = 1/2.',
  generator: multiwaveletBanks({ taps: 3, symmetry: 'alternating' }),
  cost: 3,
  subject: { constructCharina },
  async measure(bank, { constructCharina }) {
    const map = charinaMap(bank);
    const [p] = masksOf(map, 2);
    const at = (k: number, i: number, j: number) => Math.SQRT2 * entry(p[k], i, j).re;
    // The root of 1 - l^2 loses half the digits near l = 1, so it is read off as well, and checked.
    const [l, root] = [at(0, 1, 1) + at(2, 1, 1), at(1, 1, 1)];
    const unitary = symmetricUnitary(0)
      .with(1, [0, l, 0, Math.abs(root)])
      .with(3, [0, -Math.abs(root), 0, l]);
    const parameters = threeTapFamily(
      1 / 2,
      Math.sign(at(2, 1, 0)),
      variant(unitary, 1, 1, root < 0 ? -1 : 1),
    );
    const [rebuilt] = masksOf(await constructCharina(parameters), 2);
    const size = roundings(map);
    return [
      { name: 'l^2 and the square of its root less 1', value: l * l + root * root - 1, size },
      ...p.slice(0, 3).map((tap, k) => ({ name: 'a rebuilt tap', value: distance(tap, rebuilt[k]), size })),
    ];
  },
});

export const balancedFamily = theorem({
  id: 'charina.balanced-family',
  source: charina('section 4.1.2'),
  statement:
    'With b = 1, every l for which J is real gives a multiwavelet whose scaling functions mirror each other, and which needs no prefilter: its low-pass keeps a constant signal, and its wavelet filters remove it.',
  generator: real(BALANCED_RANGE),
  subject: { constructCharina },
  async measure(l, { constructCharina }) {
    const map = await constructCharina(threeTapFamily(1, -1, balancedUnitary(l)));
    const gains = charinaBank(map, 2).analysis.map((taps) =>
      [0, 1].map((row) => sum(taps.flatMap((tap) => realRows(fromRows(tap))[row]))),
    );
    const size = roundings(map);
    return [
      ...rankOne(map, [1, 1]),
      ...symmetry(map, EXCHANGE),
      {
        name: 'the gain for a constant less sqrt 2',
        value: maxAbs(gains[0].map((gain) => gain - Math.SQRT2)),
        size,
      },
      { name: 'the wavelet coefficients of a constant', value: maxAbs(gains[1]), size },
    ];
  },
});
