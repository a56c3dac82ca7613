// Runs properties on many cases from a fresh seed, and records the worst scaled residual of each in bench/soak.md.
// Usage: npm run soak -- [--runs N] [--workers N] [ID...]. Exits with 1 unless every outcome is `pass`.
import { existsSync, readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { format, resolveConfig } from 'prettier';
import { tuneForVerify } from '../conformance/tune-node.js';
import { packageFile } from '../readers/package-files.js';
import { markdownTable } from '../reports/markdown.js';
import { writeWhole } from '../reports/write-file.js';
import { built } from './built.js';

const { verify } = await built<typeof import('../conformance/verify/verify.js')>('conformance/verify/verify');
const { selectProperties } = await built<typeof import('../properties/registry.js')>('properties/registry');

const PAGE = packageFile('bench/soak.md');
const INTRODUCTION = `# Soak results

Written by \`npm run soak\`; [performance](../docs/performance.md#false-alarms) has the method. A case fails at a scaled residual above 10.
A statement in whole numbers has 0, and one about fixed examples has only those cases. \`wavecheck verify ID --runs N --seed SEED\`
repeats a row.
`;

/** Replaces one row, so that a soak can be stopped, or done a few properties at a time. */
async function record(row: string[]): Promise<void> {
  const options = { ...(await resolveConfig(PAGE)), filepath: PAGE };
  const lines = existsSync(PAGE) ? readFileSync(PAGE, 'utf8').split('\n') : [];
  const rows = lines.map((line) => line.split(/\s*\|\s*/).slice(1, -1));
  const latest = new Map([...rows, row].map((cells) => [cells[0], cells]));
  const table = markdownTable(
    ['Property', 'Outcome', 'Cases', 'Worst scaled residual', 'Seed'],
    selectProperties([]).flatMap(({ id }) => (latest.has(id) ? [latest.get(id) as string[]] : [])),
  );
  writeWhole(PAGE, await format(`${INTRODUCTION}\n${table}\n`, options));
}

const { values, positionals } = parseArgs({
  options: { runs: { type: 'string', default: '100000' }, workers: { type: 'string' } },
  allowPositionals: true,
});
const workers = values.workers === undefined ? undefined : Number(values.workers);

const properties = selectProperties(positionals);
tuneForVerify(properties.length, Number(values.runs));
for (const { id } of properties) {
  const { results, seed } = await verify({ patterns: [id], runs: Number(values.runs), workers });
  const [{ outcome, cases, worst, reason = '' }] = results;
  const row = [
    id,
    outcome,
    cases.toLocaleString('en'),
    Number(worst?.scaled ?? NaN).toFixed(2),
    String(seed),
  ];
  console.log(...row, reason);
  await record(row);
  if (outcome !== 'pass') process.exitCode = 1;
}
