// The zeros and poles of a low-pass filter, with their multiplicities.
import { maxAbs, tabulate } from '../../../src/arrays.js';
import { isRationalBank } from '../../../src/banks/any-bank.js';
import { valueAt } from '../../../src/banks/complex-polynomial.js';
import { responseAt } from '../../../src/banks/evaluate.js';
import { isMatrixBank } from '../../../src/banks/polyphase.js';
import type { Complex, MatrixBank, Scalar } from '../../../src/documents.js';
import { WavecheckError } from '../../../src/errors.js';
import { argument, imaginary, minus, modulus, over, real, rootOfUnity } from '../../../src/linalg/complex.js';
import { determinant } from '../../../src/linalg/determinant.js';
import { gradedRoots } from '../../../src/linalg/graded-roots.js';
import { countMoments, lowPassMoments } from '../../../src/measures/moments.js';
import { sumRuleErrors } from '../../../src/measures/sum-rules.js';
import type { Side } from './sides.js';

export interface Root {
  at: Complex;
  multiplicity: number;
}

/** Finding roots costs the square of the degree, and past this they no longer show apart. */
const HIGHEST_DEGREE = 512;

function requireLowDegree(degree: number): void {
  if (degree > HIGHEST_DEGREE) {
    throw new WavecheckError(`The degree is ${degree}, and roots are found up to degree ${HIGHEST_DEGREE}.`);
  }
}

/** Roots this close share a pixel. */
const COINCIDENT = 2e-3;

export function gathered(points: readonly Complex[]): Root[] {
  const roots: Root[] = [];
  for (const at of points) {
    const same = roots.find((root) => modulus(minus(root.at, at)) < COINCIDENT);
    if (same) same.multiplicity++;
    else roots.push({ at, multiplicity: 1 });
  }
  return roots;
}

/** Without the delay and the padding, which only put roots at 0 and at infinity. */
function core(coefficients: readonly Scalar[], noise = 0): Scalar[] {
  const kept = coefficients.map((value) => modulus(value) > noise);
  if (!kept.includes(true)) throw new WavecheckError('The polynomial is zero everywhere.');
  const inner = coefficients.slice(kept.indexOf(true), kept.lastIndexOf(true) + 1);
  requireLowDegree(inner.length - 1);
  return inner;
}

/** A table of three digits keeps its sum rules this well. */
const ROUGHEST = 5e-3;

/**
 * The report's count knows the precision of the data, and the catalogue. It counts the moments of the wavelets,
 * though, so it stands only where this low-pass bears it out, and the low-pass of a broken bank may have more.
 */
function orderAtAliases(taps: readonly Scalar[], dilation: number, reported = 0): number {
  const size = maxAbs(taps.map(modulus));
  const most = Math.floor((taps.length - 1) / (dilation - 1));
  const parts = [taps.map(real), taps.map(imaginary)].filter((part) => maxAbs(part) > 1e-12 * size);
  const holds = (part: number[]) =>
    reported <= most && maxAbs(sumRuleErrors(part, dilation, reported)) < ROUGHEST;
  if (reported > 0 && parts.every(holds)) return reported;
  return Math.min(most, ...parts.map((part) => countMoments(lowPassMoments(part, dilation)).count));
}

/**
 * K sum rules are a zero of multiplicity K at each root of unity but 1. Rounding spreads it into a ring, so the K
 * nearest roots are taken as that zero. Dividing it out instead would cost the other zeros most of their digits.
 */
function zerosOf(taps: readonly Scalar[], dilation: number, reported?: number): Root[] {
  const multiplicity = orderAtAliases(taps, dilation, reported);
  const aliases = multiplicity > 0 ? tabulate(dilation - 1, (k) => rootOfUnity(k + 1, dilation)) : [];
  let others = gradedRoots(taps, multiplicity * aliases.length);
  for (const alias of aliases) {
    const distance = (z: Complex) => Math.hypot(Math.log(modulus(z)), argument(over(z, alias)));
    others = others.sort((a, b) => distance(a) - distance(b)).slice(multiplicity);
  }
  return [...aliases.map((at) => ({ at, multiplicity })), ...gathered(others)];
}

/** The coefficients of det H_0(z), from its values at the roots of unity. */
function determinantTaps(bank: MatrixBank): Scalar[] {
  const lowPass = { ...bank, analysis: [bank.analysis[0]] };
  const count = bank.multiplicity * (bank.analysis[0].length - 1) + 1;
  requireLowDegree(count - 1);
  const values = tabulate(count, (k) => determinant(responseAt(lowPass, rootOfUnity(k, count))));
  const taps = tabulate(count, (n) => over(valueAt(values, rootOfUnity(n, count)), count));
  // Each term of the determinant is a product of `multiplicity` entries.
  const largestTerm = maxAbs(bank.analysis[0].flat(2).map(modulus)) ** bank.multiplicity;
  return core(taps, 1e-12 * Math.max(largestTerm, maxAbs(taps.map(modulus))));
}

export function zerosAndPoles({ bank, sumRules }: Side): { zeros: Root[]; poles: Root[] } {
  if (isMatrixBank(bank)) return { zeros: zerosOf(determinantTaps(bank), bank.dilation), poles: [] };
  return {
    zeros: zerosOf(core(bank.analysis[0]), bank.dilation, sumRules),
    poles: isRationalBank(bank) ? gathered(gradedRoots(core(bank.denominators[0]))) : [],
  };
}
