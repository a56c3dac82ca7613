import * as fc from 'fast-check';
import { fullLengthBanks } from '../../generators/lattice.js';
import { mansourParameters } from '../../generators/mansour.js';
import { maxAbs, maxDifference } from '../../src/arrays.js';
import { twoBandBank } from '../../src/banks/two-band.js';
import type { Bank } from '../../src/documents.js';
import { constructMansour } from '../../src/mansour/construct.js';
import { factorMansour, type MansourFactors } from '../../src/mansour/factor.js';
import { gammaConditioning } from '../../src/mansour/gamma.js';
import { orthonormality } from '../../src/measures/orthonormality.js';
import type { Residual } from '../../src/verdict/residual.js';
import type { Claim } from '../claim.js';
import { theorem } from '../property.js';
import { mansour } from '../sources.js';
import { solutionRounding } from './solution.js';

export type Factoring = { factorMansour: typeof factorMansour };

/** The parameters rebuild the filter, and as well as was reported. The filter itself was made with conditioning `inherited`. */
function rebuilt(taps: number[], { parameters, error }: MansourFactors, inherited: number): Residual[] {
  const actual = maxDifference(constructMansour(parameters), taps);
  const { size, conditioning } = solutionRounding(parameters);
  const rounding = { size, conditioning: conditioning + inherited };
  return [
    { name: 'the rebuilt filter', value: actual, ...rounding },
    { name: 'the reported error', value: error - actual, ...rounding, expected: actual, actual: error },
  ];
}

export const COMPLETENESS: Claim<Bank, Factoring> = {
  generator: fullLengthBanks(),
  cost: 3,
  subject: { factorMansour },
  measure: async (bank, { factorMansour }) => rebuilt(bank.analysis[0], await factorMansour(bank), 1),
};

export const completeness = theorem({
  id: 'mansour.completeness',
  source: mansour('Theorem 1'),
  statement:
    'Every unitary scaling filter whose first two and last two taps are not all zero solves (23) for some (v, sigma) of full rank.',
  ...COMPLETENESS,
});

export const recovery = theorem({
  id: 'mansour.recovery',
  source: mansour('Theorem 1'),
  statement: 'From the solution of (23) alone one finds parameters that give the same filter.',
  generator: mansourParameters(),
  cost: 3,
  subject: { factorMansour },
  async measure(parameters, { factorMansour }) {
    const taps = constructMansour(parameters);
    return rebuilt(taps, await factorMansour(twoBandBank(taps)), gammaConditioning(parameters));
  },
});

/**
 * Taps within e of a unitary filter have inner products within 2 sqrt(N) e + N e^2 of the right ones. So the error of
 * any parameters is at least the root of that equation. An implementation may refuse such taps, hence the other name.
 */
export const nearMisses = theorem({
  id: 'mansour.near-misses',
  source: mansour('Theorem 1'),
  statement:
    'A filter that is not quite unitary solves (23) for no (v, sigma), and the factoring says by how much.',
  generator: fc.record({ bank: fullLengthBanks({ max: 4 }), decades: fc.integer({ min: 4, max: 9 }) }),
  cost: 2,
  subject: { nearestParameters: factorMansour },
  async measure({ bank, decades }, { nearestParameters }) {
    const [exact] = bank.analysis;
    const largest = exact.findIndex((tap) => Math.abs(tap) === maxAbs(exact));
    const taps = exact.with(largest, exact[largest] + Number(`1e-${decades}`));
    const expected = (Math.sqrt(1 + orthonormality(taps).value) - 1) / Math.sqrt(taps.length);
    const { error: actual } = await nearestParameters(twoBandBank(taps));
    return { name: 'the error below its bound', value: Math.max(0, 1 - actual / expected), expected, actual };
  },
});
