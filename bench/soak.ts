// Runs every property on many fresh cases, and lists the worst scaled residual of each.
// Usage: npm run soak -- CASES [ID...]. Exits with 1 unless every outcome is `pass`.
import { markdownTable } from '../conformance/reports/markdown.js';
import { caseCount } from '../conformance/reports/summary.js';
import { verify } from '../conformance/verify/verify.js';

const [runs = '100000', ...patterns] = process.argv.slice(2);
const { results, seed } = await verify({ patterns, runs: Number(runs) });

const rows = results.map(({ property, outcome, cases, worst, reason }) => [
  property,
  outcome,
  String(cases),
  Number(worst?.scaled ?? NaN).toFixed(2),
  reason ?? '',
]);
console.log(`Seed ${seed}, ${caseCount(results)}\n`);
console.log(markdownTable(['Property', 'Outcome', 'Cases', 'Worst scaled residual', 'Reason'], rows));
process.exitCode = results.every(({ outcome }) => outcome === 'pass') ? 0 : 1;
