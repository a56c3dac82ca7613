// A lifting scheme is judged by its filters, and a fault is then told in terms of its own constants.
import type { Place, ReadDocument } from '../../readers/reading.js';
import { sum } from '../../src/arrays.js';
import type { Findings } from '../../src/diagnosis/diagnose.js';
import { constantsOf, liftedTable } from '../../src/diagnosis/lifted-table.js';
import { type ConstantMend, gainsOf, wrongConstants } from '../../src/diagnosis/lifting-faults.js';
import { precisionOf } from '../../src/diagnosis/precision.js';
import type { Table } from '../../src/diagnosis/table.js';
import { brief } from '../../src/diagnosis/words.js';
import type { LiftingScheme } from '../../src/documents.js';
import { roundingBounds } from '../../src/lifting/bounds.js';
import { counted } from '../../src/text.js';
import { judge } from '../../src/verdict/judge.js';
import type { Lifting, Specimen } from './specimen.js';

/** Such as -1/2 and 9/16, which are exact as they stand. */
const isShortFraction = (value: number): boolean => Number.isInteger(value * 1024);

export function liftingSpecimen(scheme: LiftingScheme, { name, steps, places = [] }: ReadDocument): Specimen {
  const values = constantsOf(scheme);
  const printed = values.map((value) => (isShortFraction(value) ? 0 : (steps?.get(Math.abs(value)) ?? 0)));
  const rounded = values.flatMap((_, k) => (printed[k] > 0 ? k : []));
  const { errors, words } = precisionOf([
    { values: rounded.map((k) => values[k]), steps: rounded.map((k) => printed[k]) },
  ]);
  const own = values.map((_, k) => errors[0][rounded.indexOf(k)] ?? 0);
  const bounds = roundingBounds(scheme).map((bound) => Number(bound.toPrecision(3)));
  return {
    name,
    table: liftedTable(scheme, own),
    precision: words,
    lists: [{ place: places[0] }],
    lifting: { scheme, errors: own, places },
    remarks: [
      `It is ${counted(scheme.steps.length, 'lifting step')}. On integers one level is within ${bounds.join(' and ')} of the linear one, in the low and the high band.`,
    ],
  };
}

/** With the digits that its error leaves. */
const within = (value: number, error: number): number =>
  Number(value.toFixed(Math.max(1, Math.min(15, Math.floor(-Math.log10(2 * error))))));

function mendWords({ step, taps, value, error }: ConstantMend, { steps }: LiftingScheme): string {
  const given = steps[step].taps[taps[0]];
  const what =
    taps.length > 1 ? `Taps ${taps.join(' and ')} of step ${step} are` : `Tap ${taps[0]} of step ${step} is`;
  return `${what} off by ${brief(Math.abs(value - given))}: ${given} should be ${within(value, error)}`;
}

/** In a longer scheme a small leak is the rounding of its factoring, and no slip. */
const FEW_CONSTANTS = 16;

/** The findings on its filters, with the wrong constant and its place where there is one. */
export function withWrongConstant(
  findings: Findings,
  table: Table,
  { scheme, errors, places }: Lifting,
): Findings & { place?: Place } {
  const { laws, measured, notes } = findings;
  const leak = Array.isArray(laws['low-pass']) ? judge(laws['low-pass']).verdict : 'pass';
  if (leak !== 'pass') {
    const mends =
      leak === 'fail' || errors.length <= FEW_CONSTANTS ? wrongConstants(scheme, errors, table) : [];
    if (mends.length === 0) return findings;
    const [{ mended, position }] = mends;
    if (leak !== 'fail' && (mends.length > 1 || !mended.identified)) return findings;
    const words = mends
      .slice(0, 3)
      .map((mend, k) => (k ? mendWords(mend, scheme).toLowerCase() : mendWords(mend, scheme)));
    return {
      laws,
      measured: { ...measured, suspectTaps: [], mends: undefined },
      cause: 'a constant of a lifting step is wrong',
      place: places[position],
      notes: [
        `${words.join('; or ')} (steps and taps count from 0).`,
        ...(mended.identified ? [`With that mended it is ${mended.nearest?.name}.`] : []),
        'The steps still reconstruct, as any do, but the wavelets have lost their vanishing moments.',
      ],
    };
  }
  const gains = scheme.scale && measured.identifiedAs ? gainsOf(table) : [];
  const wrong = gains.filter((gain) => judge(gain).verdict === 'fail');
  if (wrong.length === 0) return findings;
  const [scale, first] = [scheme.scale as number[], errors.length - 2];
  return {
    laws: { ...laws, sum: gains },
    measured,
    cause: 'the scale of a lifting scheme is wrong',
    place: places[first + wrong[0].band],
    notes: [
      ...wrong.map(
        ({ band, factor, name, expected }) =>
          `Entry ${band} of the scale, ${scale[band]}, should be ${within(scale[band] * factor, sum(table.analysis[band].errors))} for ${name} to be ${Number(Number(expected).toFixed(4))}.`,
      ),
      ...notes,
    ],
  };
}
