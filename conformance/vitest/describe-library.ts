import { beforeAll, describe, test } from 'vitest';
import type { InProcessLibrary } from '../../properties/laws/library.js';
import { selectProperties } from '../../properties/registry.js';
import { standingOf } from '../../reports/summary.js';
import type { Report } from '../../src/documents.js';
import { isPaperProperty } from '../papers/check.js';
import { inProcess } from '../protocol/in-process.js';
import type { RunOptions } from '../run/options.js';
import { run } from '../run/run.js';
import { splitList } from '../run/select.js';
import { expectNoFailure } from './expect-no-failure.js';

export type SuiteOptions = Pick<
  RunOptions,
  | 'wavelets'
  | 'transforms'
  | 'properties'
  | 'seed'
  | 'runs'
  | 'strict'
  | 'minDigits'
  | 'timeout'
  | 'baseline'
  | 'writeBaseline'
>;

/** The run is as long as the library is large, and each request has a timeout of its own. */
const NO_TIMEOUT = 0;

/**
 * Registers the suite of `wavecheck run` for a library in process: one test for each property, over all wavelets.
 * A property that the library does not support is skipped, and a run that checks nothing fails.
 */
export function describeLibrary(library: InProcessLibrary, options: SuiteOptions = {}): void {
  const { name, operations } = inProcess(library).hello;
  const ids = selectProperties(options.properties?.flatMap(splitList) ?? [])
    .filter((property) =>
      isPaperProperty(property)
        ? property.operations.every((operation) => operations.includes(operation))
        : property.kind === 'law',
    )
    .map(({ id }) => id);

  describe(name, () => {
    let report: Report;
    beforeAll(async () => {
      report = await run(library, options);
    }, NO_TIMEOUT);

    for (const id of ids) {
      test(id, (context) => {
        const results = report.results.filter(({ property }) => property === id);
        const unsupported = results.every(({ outcome }) => outcome === 'unsupported');
        if (unsupported) context.skip(results[0]?.reason ?? 'it does not apply to this library');
        expectNoFailure(report, results);
        context.expect(results.map(standingOf)).not.toContain('fail');
      });
    }

    test('the run is complete', (context) => {
      const others = report.results.filter(({ property }) => !ids.includes(property));
      expectNoFailure(report, others, report.problems);
      context.expect(report.results).not.toEqual([]);
    });
  });
}
