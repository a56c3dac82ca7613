import { expect, test } from 'vitest';
import { convolve } from '../../../src/arrays.js';
import { boxPower } from '../../../src/precision/integers.js';
import * as formulas from '../../../src/steffen/regular-formulas.js';
import { readPhase } from '../../../src/steffen/regular-parameters.js';
import { regularFilter } from '../../../src/steffen/regular.js';
import { judge } from '../../../src/verdict/judge.js';
import { expectCaught } from '../../../testing/properties.js';
import { findProperty } from '../../registry.js';
import { regularCoverage } from './coverage.js';
import { regularProperties } from './index.js';

const withTaps = (change) => ({
  regularFilter: (parameters) => change(regularFilter(parameters), parameters),
});
const withLastTerm = (name, change) => ({
  [name](size) {
    const { numerators, denominator } = formulas[name](size);
    return { numerators: numerators.with(-1, change(numerators.at(-1))), denominator };
  },
});

const oneRuleShort = withTaps((taps, { bands, order }) =>
  order === 1 ? taps : [...regularFilter({ bands, order: order - 1 }), ...Array(bands).fill(0)],
);
const reversed = withTaps((taps) => taps.toReversed());
const summingToOne = withTaps((taps, { bands }) => taps.map((tap) => tap / Math.sqrt(bands)));
const fourDecimals = withTaps((taps) => taps.map((tap) => Number(tap.toFixed(4))));
/** It has the factor P^K and M K taps, but a Q that is not the unitary one. */
const smoothQuotient = withTaps((_, { bands, order }) => {
  const scale = Math.sqrt(bands) / bands ** order / 2 ** (order - 1);
  return convolve(boxPower(bands, order).map(Number), boxPower(2, order - 1).map(Number)).map(
    (tap) => tap * scale,
  );
});
const listBackwards = withTaps((_, parameters) =>
  regularFilter({ ...parameters, phase: readPhase(parameters).toReversed() }),
);
const plusOne = (value) => value + 1n;
const negated = (value) => -value;

const FAULTS = [
  ['regular-factor', 'a filter one sum rule short', oneRuleShort],
  ['regular-factor', 'a filter with a factor too many', smoothQuotient],
  ['regular-minimal-length', 'a shorter filter padded with zeros', oneRuleShort],
  ['regular-uniqueness', 'a wrong sign', withLastTerm('expansionByFlatness', negated)],
  ['regular-formulas', 'a slip in (31)', withLastTerm('expansionByUnitarity', plusOne)],
  ['regular-formulas', 'a slip in (32)', withLastTerm('expansionByResidues', plusOne)],
  ['regular-formulas', 'a slip in (37)', withLastTerm('expansionByFlatness', plusOne)],
  ['regular-example-1', 'a wrong sign', withLastTerm('flatPolynomial', negated)],
  ['regular-first-terms', 'a wrong sign', withLastTerm('expansionByResidues', negated)],
  ['regular-autocorrelation', 'the wrong quotient', smoothQuotient],
  ['regular-flatness', 'a filter one sum rule short', oneRuleShort],
  ['regular-example-2', 'a slip', withLastTerm('flatPolynomial', plusOne)],
  ['regular-positivity', 'a wrong sign', withLastTerm('expansionByUnitarity', negated)],
  ['regular-spectral-factors', 'the wrong quotient', smoothQuotient],
  ['regular-spectral-factors', 'a filter one sum rule short', oneRuleShort],
  ['regular-phase', 'the opposite phase', reversed],
  ['regular-phase', 'a phase list read backwards', listBackwards],
  ['regular-closed-form', 'the opposite phase', reversed],
  ['regular-first-zero', 'the wrong quotient', smoothQuotient],
  ['regular-table-1', 'four decimals', fourDecimals],
  ['erratum-eq-25', 'a power too many', { boxPower: (length, exponent) => boxPower(length, exponent + 1) }],
  ['erratum-eq-30', 'a slip', withLastTerm('expansionByUnitarity', plusOne)],
  ['erratum-example-1', 'a slip', withLastTerm('expansionByUnitarity', plusOne)],
  ['erratum-eq-33', 'taps that sum to 1', summingToOne],
  ['erratum-example-2', 'a slip', withLastTerm('flatPolynomial', plusOne)],
  ['erratum-section-4-3', 'a slip', withLastTerm('expansionByUnitarity', plusOne)],
  ['erratum-table-1', 'four decimals', fourDecimals],
];

test.for(FAULTS)('steffen.%s catches %s', async ([name, , implementation]) => {
  await expectCaught(findProperty(`steffen.${name}`), implementation);
});

test('every property has a wrong subject here and a place in the paper', () => {
  const covered = regularCoverage.flatMap((entry) => entry.properties ?? []);
  for (const { id } of regularProperties) {
    expect(FAULTS.map(([name]) => `steffen.${name}`)).toContain(id);
    expect(covered).toContain(id);
  }
});

test('both slips of Example 1 are refuted, each on its own', async () => {
  const residuals = await findProperty('steffen.erratum-example-1').refute();
  expect(residuals.map((residual) => judge(residual).verdict)).toEqual(['fail', 'fail']);
});
