import { maxAbs, maxDifference, orZero, sum, tabulate } from '../../../src/arrays.js';
import type { Bank } from '../../../src/documents.js';
import { cascade, type SampledFunctions } from '../../../src/functions/cascade.js';
import type { Residual } from '../../../src/verdict/residual.js';
import { theorem } from '../../property.js';
import { steffen } from '../../sources.js';
import { waveletBanks } from './inputs.js';

/**
 * Function i obeys its equation from level 1 to level 2, and its coarse means are the means of its fine ones. With
 * the integral, that leaves one solution. A mean adds one product for each tap, and the unit integrals under it are
 * differences of a fixed point that gathers 1 / (1 - M^-1/2) < 4 sweeps of such sums.
 */
function equationOf(bank: Bank, i: number, coarse: SampledFunctions, fine: SampledFunctions): Residual[] {
  const { dilation: bands, analysis } = bank;
  const [few, many] = [coarse, fine].map(({ scaling, wavelets }) => [scaling, ...wavelets][i] ?? []);
  const refined = many.map(
    (_, m) =>
      Math.sqrt(bands) * sum(analysis[i].map((tap, n) => tap * orZero(coarse.scaling, m - n * bands))),
  );
  const pooled = tabulate(many.length / bands, (m) => sum(many.slice(m * bands, (m + 1) * bands)) / bands);
  const rounding = { size: 4 * analysis[0].length, conditioning: Math.sqrt(bands) };
  return [
    { name: `the two-scale equation of psi_${i}`, value: maxDifference(many, refined), ...rounding },
    { name: `the means of psi_${i} at two levels`, value: maxDifference(few, pooled), ...rounding },
    { name: `the integral of psi_${i}`, value: sum(many) * fine.step - (i === 0 ? 1 : 0), ...rounding },
  ];
}

export const scalingRecursion = theorem({
  id: 'steffen.scaling-function',
  source: steffen('(17)'),
  statement:
    'A unitary scaling filter has a scaling function of integral 1 that solves the two-scale equation.',
  generator: waveletBanks,
  subject: { cascade },
  measure: async (bank, { cascade }) =>
    equationOf(bank, 0, await cascade(bank, { levels: 1 }), await cascade(bank, { levels: 2 })),
});

export const waveletEquations = theorem({
  id: 'steffen.wavelet-functions',
  source: steffen('(19)'),
  statement:
    'Each wavelet is the combination of shifts of psi_0(Mt) that its filter gives, and has integral 0.',
  generator: waveletBanks,
  cost: 2,
  subject: { cascade },
  async measure(bank, { cascade }) {
    const [coarse, fine] = [await cascade(bank, { levels: 1 }), await cascade(bank, { levels: 2 })];
    return tabulate(bank.dilation - 1, (i) => equationOf(bank, i + 1, coarse, fine)).flat();
  },
});

export const compactSupport = theorem({
  id: 'steffen.support',
  source: steffen('after (18)'),
  statement:
    'The scaling function vanishes outside [0, (N - 1) / (M - 1)], and its shifts by whole numbers add up to 1.',
  generator: waveletBanks,
  subject: { cascade },
  async measure(bank, { cascade }) {
    const { dilation: bands, analysis } = bank;
    const density = bands ** 2;
    // Zeros at the end of the filter make room for the function to be wrong in.
    const padded = [...analysis[0], ...tabulate(bands, () => 0)];
    const { scaling } = await cascade({ dilation: bands, analysis: [padded] }, { levels: 2 });
    const end = Math.ceil((density * (analysis[0].length - 1)) / (bands - 1));
    const folded = tabulate(density, (m) => sum(scaling.filter((_, at) => at % density === m)) - 1);
    const rounding = { size: 4 * padded.length, conditioning: Math.sqrt(bands) };
    return [
      { name: 'psi_0 past its support', value: maxAbs(scaling.slice(end)), ...rounding },
      { name: 'the sum of the shifts of psi_0, less 1', value: maxAbs(folded), ...rounding },
    ];
  },
});
