import { expect } from 'vitest';
import { buildReport } from '../../reports/build.js';
import { standingOf } from '../../reports/summary.js';
import { renderText } from '../../reports/text.js';
import type { Report, Result } from '../../src/documents.js';

/** Fails the test with the text of a report, which has the seed and the smallest input. */
export function expectNoFailure(
  { command, implementation, seed }: Pick<Report, 'command' | 'implementation' | 'seed'>,
  results: Result[],
  problems: string[] = [],
): void {
  const failures = results.filter((result) => standingOf(result) === 'fail');
  if (failures.length + problems.length === 0) return;
  const text =
    failures.length > 0
      ? renderText(buildReport({ command, implementation, seed, results: failures, problems }))
      : problems.join('\n');
  expect.fail(text);
}
