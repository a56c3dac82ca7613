// Runs each planted library at the default settings on many seeds, and prints its verdict, causes and smallest inputs.
// Usage: npm run bench:variants -- PYTHON [GLOB [SEEDS [FIRST_SEED]]]
import picomatch from 'picomatch';
import { run } from '../conformance/run/run.js';
import { inputLines } from '../reports/readable.js';
import { groupBy } from '../src/arrays.js';
import type { LawCase, Result } from '../src/documents.js';
import { targetOf, variantsOf } from '../testing/variants.js';

const [python = 'python3', glob = '**', seeds = '20', first = '1'] = process.argv.slice(2);
const sizeOf = ({ counterexample }: Result) => (counterexample?.input as LawCase)?.signal?.length ?? 0;

// A run takes a signal as the end of itself alone.
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1));

for (let seed = Number(first); seed < Number(first) + Number(seeds); seed++) {
  for (const { name, isFaulty } of variantsOf(python).filter(({ name }) => picomatch(glob)(name))) {
    const started = performance.now();
    const { verdict, results, problems = [] } = await run(targetOf(python, name), { seed, workers: 1 });
    const isRight = (verdict === 'fail') === isFaulty;
    if (!isRight) process.exitCode = 1;
    const seconds = ((performance.now() - started) / 1000).toFixed(0);
    console.log(isRight ? 'right' : 'WRONG', name, `seed ${seed}`, verdict, `${seconds} s`, ...problems);
    const failures = results
      .filter(({ outcome }) => outcome === 'fail')
      .sort((a, b) => sizeOf(a) - sizeOf(b));
    for (const [cause, [{ property, counterexample }]] of groupBy(failures, ({ cause = '' }) => cause)) {
      const input = inputLines(counterexample?.input).map(([, text]) => text);
      console.log(`    ${cause} | ${property} | ${input.join('; ').slice(0, 160)}`);
    }
  }
}
