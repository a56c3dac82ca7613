// What changed between two reports. In the report that this gives, only a change for the worse fails.
import { validated } from '../../readers/schemas.js';
import { buildReport, NOTHING_CHECKED } from '../../reports/build.js';
import { groupBy } from '../../src/arrays.js';
import type { Change, Measured, Report, Result } from '../../src/documents.js';
import { WavecheckError } from '../../src/errors.js';
import { toJson } from '../../src/json.js';
import { counted, someOf } from '../../src/text.js';
import type { DiffReport, DiffResult } from './documents.js';
import { isWithin } from '../../reports/causes.js';

/**
 * The least change in digits that counts within one outcome. A count is rounded, so one digit is noise; and other
 * cases have another conditioning, which moves the digits of a pass by several.
 */
const leastChange = (outcome: string, sameCases: boolean): number =>
  outcome === 'pass' && !sameCases ? 6 : 2;

const keyOf = ({ property, subject }: Result): string => JSON.stringify([property, subject]);
const isChecked = (result?: Result): result is Result =>
  result !== undefined && result.outcome !== 'unsupported';

function changeOf(before: Result | undefined, after: Result, sameCases: boolean): Change | undefined {
  if (after.outcome === 'fail')
    return before?.outcome === 'fail' && isWithin(after.cause, before.cause) ? undefined : 'new-failure';
  if (!isChecked(before)) return 'added';
  if (before.outcome === 'fail') return 'fixed';
  if (before.outcome !== after.outcome)
    return after.outcome === 'imprecise' ? 'digits-lost' : 'digits-gained';
  const gained = (after.digits ?? NaN) - (before.digits ?? NaN);
  if (!(Math.abs(gained) >= leastChange(after.outcome, sameCases))) return undefined;
  return gained < 0 ? 'digits-lost' : 'digits-gained';
}

function vanished({ property, subject, outcome }: Result, after?: Result): DiffResult {
  const now = after ? `is now unsupported${after.reason ? ` (${after.reason})` : ''}` : 'is now absent';
  const reason = `the outcome was ${outcome}, and ${now}`;
  return {
    property,
    subject,
    outcome: 'fail',
    cases: 0,
    cause: 'the result vanished',
    reason,
    change: 'vanished',
  };
}

const stateOf = ({ outcome, digits }: Result): string =>
  digits === undefined ? outcome : `${digits} digits (${outcome})`;

function compared(before: Result | undefined, given: Result, sameCases: boolean): DiffResult {
  const change = changeOf(before, given, sameCases);
  // A baseline excuses a failure in its own run only. Here the earlier report is the baseline.
  const after = { ...given };
  delete after.known;
  if (!change) return after.outcome === 'fail' ? { ...after, known: 'it failed before too' } : after;
  if (before && change === 'digits-lost') {
    const reason = `from ${stateOf(before)} to ${stateOf(after)}`;
    return { ...after, outcome: 'fail', cause: 'digits were lost', reason, change };
  }
  const other = before?.outcome === 'fail' && after.outcome === 'fail';
  return {
    ...after,
    ...(other && { reason: `${after.reason}; before, the cause was: ${before.cause ?? before.reason}` }),
    change,
  };
}

const TITLES: Record<Change, string> = {
  'new-failure': 'New failures',
  'digits-lost': 'Digits lost',
  vanished: 'Vanished',
  fixed: 'Fixed',
  'digits-gained': 'Digits gained',
  added: 'Newly checked',
};

function changeLines(results: readonly DiffResult[]): string[] {
  const groups = groupBy(results, ({ change }) => change ?? '');
  return Object.entries(TITLES).flatMap(([change, title]) => {
    const names = groups.get(change)?.map(({ property, subject }) => `${property} on ${subject}`);
    return names ? [`${title} (${names.length}): ${someOf(names, 3)}.`] : [];
  });
}

const FACTS: (keyof Measured)[] = ['identifiedAs', 'kind', 'dilation', 'vanishingMoments'];

/** A table that became another valid one changes no outcome. */
function factLines(before: Report, after: Report): string[] {
  const earlier = new Map(before.subjects.map(({ name, measured }) => [name, measured]));
  const changes = after.subjects.flatMap(({ name, measured }) => {
    const old = earlier.get(name);
    const fact = old && measured && FACTS.find((key) => old[key] !== measured[key]);
    return fact ? [`${fact} of ${name} from ${old[fact] ?? 'none'} to ${measured[fact] ?? 'none'}`] : [];
  });
  return changes.length > 0 ? [`Measured otherwise: ${someOf(changes, 3)}.`] : [];
}

/**
 * Compares two reports result by result. New failures, lost digits and results that vanished fail. Throws a
 * `WavecheckError` where the earlier report has nothing to compare with.
 */
export function diffReports(
  before: Report,
  after: Report,
  names: [string, string] = ['before', 'after'],
): DiffReport {
  [before, after].forEach((report, k) =>
    validated('report.schema.json', toJson(report), `the report ${names[k]}`),
  );
  const [earlier, later] = [before, after].map(
    ({ results }) => new Map(results.map((result) => [keyOf(result), result])),
  );
  const checked = before.results.filter(isChecked);
  if (
    checked.length === 0 ||
    (after.results.length > 0 && !checked.some((result) => later.has(keyOf(result))))
  ) {
    throw new WavecheckError(
      `${names.join(' and ')} have no checked property and subject in common. Compare two runs of one command on one library or file name.`,
    );
  }
  const sameCases = before.seed === after.seed;
  const results = [
    ...after.results
      .filter(isChecked)
      .map((result) => compared(earlier.get(keyOf(result)), result, sameCases)),
    ...checked.flatMap((result) =>
      isChecked(later.get(keyOf(result))) ? [] : [vanished(result, later.get(keyOf(result)))],
    ),
  ];
  const lines = [...changeLines(results), ...factLines(before, after)];
  const unchanged = counted(results.filter(({ change }) => !change).length, 'result');
  const parts = {
    command: 'diff',
    compared: names,
    notes: [
      `From ${names[0]} to ${names[1]}, ${lines.length > 0 ? `${unchanged} did not change` : `nothing changed in ${unchanged}`}.`,
      ...lines,
    ],
    problems: after.problems
      ?.filter((problem) => problem !== NOTHING_CHECKED)
      .map((problem) => `In ${names[1]}: ${problem}`),
    results,
  };
  return buildReport(parts) as DiffReport;
}
