import { expect } from 'vitest';
import { inProcess } from '../../conformance/protocol/in-process.js';
import { checkLibrary } from '../../conformance/suite/check-library.js';
import type { InProcessLibrary } from '../../properties/laws/library.js';
import type { LawCase, Report, Result } from '../../src/documents.js';
import { FAULTS } from './faults/catalogue.js';
import { tableFaults } from './faults/tables.js';
import { plainLibrary } from './plain.js';

export const failuresIn = ({ results }: Report): Result[] =>
  results.filter(({ outcome }) => outcome === 'fail');

const lineOf = ({ property, subject, reason, counterexample }: Result): string =>
  `${property} on ${subject}: ${reason} ${JSON.stringify(counterexample?.input)}`;

/** Asserts that the named fault is caught by its property and with a small input. All properties run by default. */
export async function expectFaultCaught(name: string, seed: number, properties?: string[]): Promise<Result> {
  const { caughtBy, only, shrunkTo = 12 } = FAULTS[name];
  const report = await checkLibrary(inProcess(plainLibrary(FAULTS[name])), { seed, properties });
  const failures = failuresIn(report);
  expect(failures.map(({ property }) => property)).toContain(caughtBy);
  const caught = failures.find(({ property }) => property === caughtBy) as Result;
  expect(caught.counterexample?.input).toBeDefined();
  expect((caught.counterexample?.input as LawCase).signal?.length ?? 0, lineOf(caught)).toBeLessThanOrEqual(
    shrunkTo,
  );

  const ofTransform = ({ property }: Result) => property.startsWith('transform.');
  // Without a table of its own, a library is judged by the one that its transform shows.
  const misplaced = failures.filter((result) =>
    name in tableFaults ? ofTransform(result) : !ofTransform(result) && !name.includes('no table'),
  );
  expect(misplaced.map(lineOf)).toEqual([]);
  if (only)
    expect(failures.filter(({ subject }) => subject !== only && subject !== 'plain').map(lineOf)).toEqual([]);
  return caught;
}

export async function expectPass(library: InProcessLibrary, seed: number): Promise<Report> {
  const report = await checkLibrary(inProcess(library), { seed });
  expect(
    report.results.filter(({ outcome }) => outcome === 'fail' || outcome === 'imprecise').map(lineOf),
  ).toEqual([]);
  expect(report.verdict).toBe('pass');
  return report;
}
