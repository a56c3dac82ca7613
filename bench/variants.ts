// Runs each planted library at the default settings on many seeds, and prints its verdict, causes and smallest inputs.
// A law draws the same cases alone as among the others, so the one that caught a fault on the last seed is run first,
// and the whole run follows only if it passes.
// Usage: npm run bench:variants -- PYTHON [GLOBS [SEEDS [FIRST_SEED]]]
import picomatch from 'picomatch';
import { run } from '../conformance/run/run.js';
import { inputLines } from '../reports/readable.js';
import { groupBy } from '../src/arrays.js';
import type { LawCase, Report, Result } from '../src/documents.js';
import { targetOf, variantsOf } from '../testing/variants.js';
import { tuneForRun } from '../conformance/tune-node.js';

const [python = 'python3', glob = '**', seeds = '20', first = '1'] = process.argv.slice(2);
const sizeOf = ({ counterexample }: Result) => (counterexample?.input as LawCase)?.signal?.length ?? 0;

// A run takes a signal as the end of itself alone.
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1));

tuneForRun();
const variants = variantsOf(python).filter(({ name }) => picomatch(glob.split(','))(name));
const catchers = new Map<string, string>();
const isFailure = ({ outcome }: Result) => outcome === 'fail';

async function reportOf(name: string, seed: number): Promise<Report> {
  const check = (properties?: string[]) => run(targetOf(python, name), { seed, workers: 1, properties });
  const catcher = catchers.get(name);
  const first = catcher === undefined ? undefined : await check([catcher, 'filter.*']);
  const report = first?.results.some(isFailure) ? first : await check();
  const failure = report.results.find(isFailure);
  if (failure) catchers.set(name, failure.property);
  return report;
}

for (let seed = Number(first); seed < Number(first) + Number(seeds); seed++) {
  for (const { name, isFaulty } of variants) {
    const started = performance.now();
    const { verdict, results, problems = [] } = await reportOf(name, seed);
    const isRight = (verdict === 'fail') === isFaulty;
    if (!isRight) process.exitCode = 1;
    const seconds = ((performance.now() - started) / 1000).toFixed(1);
    console.log(isRight ? 'right' : 'WRONG', name, `seed ${seed}`, verdict, `${seconds} s`, ...problems);
    const failures = results.filter(isFailure).sort((a, b) => sizeOf(a) - sizeOf(b));
    for (const [cause, [{ property, counterexample }]] of groupBy(failures, ({ cause = '' }) => cause)) {
      const input = inputLines(counterexample?.input).map(([, text]) => text);
      console.log(`    ${cause} | ${property} | ${input.join('; ').slice(0, 160)}`);
    }
  }
}
