// The seven items of Theorem 1. Each gives its error at every degree k < count; a filter is K-regular when the
// first K errors vanish. Polynomials are orthonormal on the support or scaled by it, so that all terms are at most
// of size 1 and each tap adds one rounding.
import { convolve, dot, maxAbs, sum, tabulate } from '../../../src/arrays.js';
import { valueAt } from '../../../src/banks/complex-polynomial.js';
import type { Bank } from '../../../src/documents.js';
import { cascade } from '../../../src/functions/cascade.js';
import { functionMoments } from '../../../src/functions/moments.js';
import { modulus, rootOfUnity } from '../../../src/linalg/complex.js';
import { discretePolynomials } from '../../../src/measures/discrete-polynomials.js';
import { sumRuleErrors } from '../../../src/measures/sum-rules.js';

export interface Characterization {
  name: string;
  errors(bank: Bank, count: number): number[];
}

const supportOf = ({ dilation, analysis }: Bank): number => (analysis[0].length - 1) / (dilation - 1);

function derivativesAtRoots({ dilation, analysis: [taps] }: Bank, count: number): number[] {
  const roots = tabulate(dilation - 1, (k) => rootOfUnity(k + 1, dilation));
  return discretePolynomials(taps.length, count).map((polynomial) => {
    const weighted = taps.map((tap, n) => tap * polynomial[n]);
    return maxAbs(roots.map((root) => modulus(valueAt(weighted, root))));
  });
}

/** |H_0|^2 is even, so its odd derivatives vanish anyway. */
function evenDerivativesOfPower({ dilation, analysis: [taps] }: Bank, count: number): number[] {
  const power = convolve(taps, taps.toReversed());
  const polynomials = discretePolynomials(power.length, 2 * count - 1).filter((_, k) => k % 2 === 0);
  return polynomials.map((polynomial) => dot(polynomial, power) / dilation - polynomial[taps.length - 1]);
}

/** The shifts are orthonormal, so the only possible weights are inner products with them. One period decides. */
function sequenceErrors({ dilation, analysis: [taps] }: Bank, count: number): number[] {
  return tabulate(count, (k) => {
    const at = (n: number): number => (n / taps.length) ** k;
    const weights = tabulate(Math.ceil(taps.length / dilation), (l) =>
      sum(taps.map((tap, n) => tap * at(n - dilation * l))),
    );
    return maxAbs(
      tabulate(
        dilation,
        (n) => sum(weights.map((weight, l) => weight * (taps[n + dilation * l] ?? 0))) - at(n),
      ),
    );
  });
}

/**
 * These vanish because the wavelet filters are orthogonal to every shift of the scaling filter that overlaps them.
 * So the polynomials must stay small over three supports, as orthonormal ones on a single support do not.
 */
function filterMoments({ analysis: [taps, ...wavelets] }: Bank, count: number): number[] {
  return tabulate(count, (k) => {
    const power = (_: number, n: number) => (n / taps.length - 0.5) ** k;
    return maxAbs(wavelets.map((wavelet) => dot(wavelet.map(power), wavelet)));
  });
}

function waveletMoments(bank: Bank, count: number): number[] {
  const [, ...wavelets] = functionMoments(bank, count);
  return tabulate(count, (k) => maxAbs(wavelets.map((moments) => moments[k])) / supportOf(bank) ** k);
}

/**
 * t^k against its expansion in the shifts of the scaling function, by their means over the cells of [0, 1]. Other
 * intervals and other spaces W_(0,j) follow by shifting and dilating, which keep the degree.
 */
function expansionErrors(bank: Bank, count: number): number[] {
  const { dilation } = bank;
  const lone = { dilation, analysis: bank.analysis.slice(0, 1) };
  const { scaling } = cascade(lone, { levels: 2 });
  const cells = dilation ** 2;
  const [moments] = functionMoments(lone, count);
  // weights[l] holds the integrals of (t - l)^k t^j psi_0(t) for each j; a factor t - l takes k to k + 1.
  let weights = tabulate(scaling.length / cells, () => moments);
  return tabulate(count, (k) => {
    const errors = tabulate(cells, (m) => {
      const mean = ((m + 1) ** (k + 1) - m ** (k + 1)) / (k + 1) / cells ** k;
      return sum(weights.map(([weight], l) => weight * scaling[cells * l + m])) - mean;
    });
    weights = weights.map((row, l) => row.slice(1).map((next, j) => next - l * row[j]));
    return maxAbs(errors) / supportOf(bank) ** k;
  });
}

export const CHARACTERIZATIONS: Characterization[] = [
  { name: 'the derivative of H_0 at the roots of unity', errors: derivativesAtRoots },
  {
    name: 'the spread of the partial moments',
    errors: ({ dilation, analysis }, count) => sumRuleErrors(analysis[0], dilation, count),
  },
  { name: 'the even derivative of |H_0|^2 - M', errors: evenDerivativesOfPower },
  { name: 'the error in expanding a polynomial sequence', errors: sequenceErrors },
  { name: 'the moment of the wavelet filters', errors: filterMoments },
  { name: 'the moment of the wavelets', errors: waveletMoments },
  { name: 'the error in expanding a polynomial in W_0', errors: expansionErrors },
];
