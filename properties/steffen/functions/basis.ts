import { frameCases } from '../../../generators/frames.js';
import { maxAbs, sum, tabulate } from '../../../src/arrays.js';
import { cohenCycles, isOrthonormalBasis } from '../../../src/functions/cohen.js';
import { lawtonMultiplicity } from '../../../src/functions/lawton.js';
import { meetsMallatCondition } from '../../../src/functions/mallat.js';
import { scalingSpectrum } from '../../../src/functions/spectrum.js';
import { modulus } from '../../../src/linalg/complex.js';
import { regularFilter } from '../../../src/steffen/regular.js';
import { holds } from '../../../src/verdict/judge.js';
import { exactly } from '../../../src/verdict/residual.js';
import { theorem } from '../../property.js';
import { steffen } from '../../sources.js';
import { productRounding } from './fourier.js';
import { minimalRegular } from './inputs.js';

/** A cycle and its mirror image share one even solution. Distinct cycles lie far more than 1e-9 apart here. */
const mirrorClasses = (cycles: readonly number[][]): number =>
  cycles.filter((cycle) => Math.min(...cycle) <= 1 - Math.max(...cycle) + 1e-9).length;

export const lawtonAndCohen = theorem({
  id: 'steffen.lawton-cohen',
  source: steffen('Theorem 4, items 4 to 6'),
  statement:
    "Lawton's equation has one solution exactly when there is no Cohen cycle, and each cycle with its mirror image adds another.",
  generator: frameCases(),
  cost: 2,
  subject: { cohenCycles, lawtonMultiplicity },
  async measure({ bank: { dilation, analysis }, isBasis }, { cohenCycles, lawtonMultiplicity }) {
    const cycles = await cohenCycles(analysis[0], dilation);
    const solutions = await lawtonMultiplicity(analysis[0], dilation);
    return [
      exactly('there is no cycle', cycles.length === 0, isBasis),
      exactly("the number of even solutions of Lawton's equation", solutions, 1 + mirrorClasses(cycles)),
    ];
  },
});

const SHIFTS = [-3, -2, -1, 0, 1, 2];

export const spectrumOfBasis = theorem({
  id: 'steffen.basis-spectrum',
  source: steffen('(54) and Theorem 4, items 1 to 3'),
  statement:
    'For a basis, every frequency has a shift by a multiple of 2 pi where the transform of the scaling function is not zero. For a tight frame only, some frequency has none. The squares over the shifts add up to at most 1.',
  generator: frameCases(),
  cost: 2,
  subject: { scalingSpectrum },
  async measure({ bank, stretch, isBasis }, { scalingSpectrum }) {
    const { length } = bank.analysis[0];
    // The frequencies reach 6 pi, and rounding one moves H by up to N omega / M roundings.
    const size = productRounding(length) + 10 * length;
    const residuals = [];
    for (const turns of tabulate(Math.floor(stretch / 2), (k) => (k + 1) / stretch)) {
      const frequencies = SHIFTS.map((shift) => 2 * Math.PI * (turns + shift));
      const moduli = (await scalingSpectrum(bank, frequencies)).map(modulus);
      const largest = {
        name: `the transform at ${turns} of a turn and its shifts`,
        value: maxAbs(moduli),
        size,
      };
      residuals.push(isBasis ? exactly(`${largest.name} vanishes`, holds(largest), false) : largest, {
        name: 'the sum (54) above 1',
        value: Math.max(0, sum(moduli.map((value) => value ** 2)) - 1),
        size,
      });
    }
    return residuals;
  },
});

export const mallatCondition = theorem({
  id: 'steffen.mallat',
  source: steffen('Corollary 1'),
  statement: 'A unitary scaling filter that gives no orthonormal basis has a zero with |omega| <= pi / M.',
  generator: frameCases({ classes: ['stretched', 'mixed'] }),
  subject: { meetsMallatCondition },
  measure: async ({ bank: { dilation, analysis } }, { meetsMallatCondition }) =>
    exactly('H_0 has no zero up to pi / M', await meetsMallatCondition(analysis[0], dilation), false),
});

export const regularBases = theorem({
  id: 'steffen.regular-bases',
  source: steffen('the remark after Corollary 1'),
  statement:
    "Every minimal K-regular filter meets Mallat's condition and gives an orthonormal basis, by Cohen's test and by Lawton's.",
  generator: minimalRegular,
  cost: 2,
  subject: { regularFilter },
  async measure(parameters, { regularFilter }) {
    const taps = await regularFilter(parameters);
    const { bands } = parameters;
    // The taps of another implementation may be less exact, which other properties judge.
    const data = { roundoff: 1e-6 };
    return [
      exactly('H_0 has no zero up to pi / M', meetsMallatCondition(taps, bands, data), true),
      exactly('there is no Cohen cycle', isOrthonormalBasis(taps, bands, data), true),
      exactly("the number of even solutions of Lawton's equation", lawtonMultiplicity(taps, bands, data), 1),
    ];
  },
});
