// The findings on a rational bank or a state-space realization: each must be stable, and unitary on the circle.
import { maxAbs, sum } from '../arrays.js';
import { modulationAt } from '../banks/evaluate.js';
import type { Measured, RationalBank, RealizationDocument, Scalar } from '../documents.js';
import { frobeniusNorm, scale } from '../linalg/arithmetic.js';
import { imaginary, modulus, polar, real, scalar } from '../linalg/complex.js';
import { samplePoints } from '../measures/circle.js';
import { bankPoints, cyclicRealization, losslessBank, losslessRealization } from '../measures/lossless.js';
import { countMoments, lowPassMoments, type MomentCount, waveletMoments } from '../measures/moments.js';
import { mcmillanDegree } from '../realizations/hankel.js';
import { fromRealizationDocument } from '../realizations/realization.js';
import { statePoles, transferFunction } from '../realizations/resolvent.js';
import type { System } from '../realizations/system.js';
import { counted } from '../text.js';
import { describeJudgement, digitsOf, judge, ROUNDOFF, THRESHOLD } from '../verdict/judge.js';
import type { Residual } from '../verdict/residual.js';
import type { ErrorOf } from './blocks.js';
import type { Findings } from './diagnose.js';
import { unitaryGains } from './identities.js';
import { roundedUnitarity } from './rounded-system.js';
import { nearestScale } from './table.js';
import { identityShortfall, KIND_WORDS, momentWords } from './words.js';

const errorOfScalar = (value: Scalar, errorOf: ErrorOf): number =>
  Math.hypot(errorOf(real(value)), imaginary(value) && errorOf(imaginary(value)));

/** The measures multiply a roundoff by the threshold. A printed error is a worst case, and keeps only a factor 2 of that. */
const asRoundoff = (relativeError: number): number =>
  Math.min(0.5, ROUNDOFF.float64 + (2 * relativeError) / THRESHOLD);

/** Hankel singular values cost the cube of the number of states. */
const MOST_STATES = 300;

function lossless(
  system: System,
  states: number,
  [stability, ...unitarity]: Residual[],
  roundoff: number,
): Findings {
  const evidence = unitarity.toSorted((a, b) => b.value - a.value);
  const isStable = judge(stability).verdict === 'pass';
  const stands = isStable && judge(evidence).verdict !== 'fail';
  const { value } = evidence[0];
  const measured: Measured = {
    kind: stands ? 'unitary' : 'none',
    digits: digitsOf(value),
    ...(Number.isFinite(value) && { residual: value }),
    ...(stands && states <= MOST_STATES && { mcmillanDegree: mcmillanDegree(system, { roundoff }) }),
  };
  const unstable = isStable ? [] : [`It is not stable: ${describeJudgement(judge(stability))}.`];
  return {
    laws: { stability: [stability], orthonormality: evidence },
    measured,
    notes: [...unstable, ...identityShortfall('unitary', evidence)],
  };
}

/** A stable denominator has no zero on the circle, so the moments are those of the numerators. */
function numeratorMoments({ dilation, analysis }: RationalBank, errorOf: ErrorOf): MomentCount {
  const filters = analysis.length > 1 ? analysis.slice(1) : analysis;
  return filters
    .flatMap((filter) => [filter.map(real), filter.map(imaginary)])
    .filter((taps) => taps.some(Boolean))
    .map((taps) => {
      // Rounding leaves a little of a zero real or imaginary part, relative to the whole filter.
      const options = {
        errors: taps.map(
          (tap) => errorOf(tap) + taps.length * ROUNDOFF.float64 * maxAbs(filters.flat().map(modulus)),
        ),
      };
      return countMoments(
        analysis.length > 1 ? waveletMoments(taps, options) : lowPassMoments(taps, dilation, options),
      );
    })
    .reduce((a, b) => (b.count < a.count ? b : a));
}

export function diagnoseRationalBank(given: RationalBank, errorOf: ErrorOf): Findings {
  const { dilation, analysis, denominators } = given;
  const relative = [...analysis, ...denominators].map(
    (list) => sum(list.map((value) => errorOfScalar(value, errorOf))) / sum(list.map(modulus)) || 0,
  );
  const roundoff = asRoundoff(maxAbs(relative));
  const power = frobeniusNorm(modulationAt(given, polar(1, 1))) ** 2 / Math.min(dilation, analysis.length);
  const factor = 1 / Math.sqrt(nearestScale(power, unitaryGains(dilation)));
  const bank = {
    ...given,
    analysis: analysis.map((filter) =>
      filter.map((tap) => scalar(factor * real(tap), factor * imaginary(tap))),
    ),
  };
  const states = sum(analysis.map((filter, i) => Math.max(filter.length / dilation, denominators[i].length)));
  const normwise = losslessBank(bank, { roundoff });
  const points = bankPoints(bank);
  const entrywise = roundedUnitarity([analysis, denominators], errorOf, ([above, below]) =>
    points.map((z) => scale(modulationAt({ dilation, analysis: above, denominators: below }, z), factor)),
  );
  const { laws, measured, notes } = lossless(bank, states, [...normwise, ...entrywise], roundoff);
  if (measured.kind === 'none') return { laws, measured: { dilation, ...measured }, notes };
  const moments = numeratorMoments(given, errorOf);
  return {
    laws,
    measured: {
      dilation,
      ...measured,
      vanishingMoments: moments.count,
      ...(moments.atLeast && { momentsAtLeast: true }),
    },
    notes: [...notes, `It is rational and stable, with ${momentWords(moments)}: ${KIND_WORDS.unitary}.`],
  };
}

export function diagnoseRealization(document: RealizationDocument, errorOf: ErrorOf): Findings {
  const realization = fromRealizationDocument(document);
  const { rows: outputs, columns: inputs } = realization.feedthrough;
  const states = realization.stateMatrix.rows;
  const { stateMatrix, inputMatrix, outputMatrix, feedthrough } = document;
  // The errors of the entries are independent, so between two unit vectors they act as one of them does.
  const relative = [stateMatrix, inputMatrix, outputMatrix, feedthrough].map((rows) => {
    const entries = rows.flat().filter((value) => modulus(value) > 0);
    return (
      maxAbs(entries.map((value) => errorOfScalar(value, errorOf))) /
      Math.max(maxAbs(entries.map(modulus)), 1 / Math.sqrt(states + inputs))
    );
  });
  const roundoff = asRoundoff(maxAbs(relative));
  const normwise = losslessRealization(realization, { roundoff });
  let points: Scalar[] | undefined;
  const entrywise = roundedUnitarity(
    [stateMatrix, inputMatrix, outputMatrix, feedthrough],
    errorOf,
    ([a, b, c, d]) => {
      const moved = { ...document, stateMatrix: a, inputMatrix: b, outputMatrix: c, feedthrough: d };
      points ??= samplePoints(states, statePoles(realization));
      return points.map(transferFunction(fromRealizationDocument(moved)));
    },
  );
  const { laws, measured, notes } = lossless(realization, states, [...normwise, ...entrywise], roundoff);
  const bands = inputs > 1 ? { dilation: inputs } : {};
  if (measured.kind === 'none') return { laws, measured: { ...bands, ...measured }, notes };
  const isCyclic = inputs > 1 && judge(cyclicRealization(realization, { roundoff })).verdict !== 'fail';
  const form =
    inputs === 1
      ? 'an all-pass system'
      : `the ${isCyclic ? 'modulation' : 'polyphase'} matrix of a unitary bank`;
  const minimal =
    measured.mcmillanDegree === undefined
      ? ''
      : measured.mcmillanDegree === states
        ? ' The realization is minimal.'
        : ' The realization is not minimal.';
  return {
    laws,
    measured: { ...bands, ...measured },
    notes: [
      ...notes,
      `D + C (zI - A)^-1 B is stable and lossless, ${outputs} x ${inputs} with ${counted(states, 'state')}: ${form}.${minimal}`,
    ],
  };
}
