// Cases per second of CPU time on one worker, beside Hypothesis with NumPy and a bare NumPy loop.
// Usage: npm run bench [-- SECONDS [ID...]]
import { execFileSync, spawnSync } from 'node:child_process';
import { cpus } from 'node:os';
import { packageFile } from '../readers/package-files.js';
import { markdownTable } from '../reports/markdown.js';
import { built } from './built.js';

const { findProperty, runProperty } =
  await built<typeof import('../properties/index.js')>('properties/index');

const BENCHMARKED = [
  'alpay.unitarity',
  'alpay.stein',
  'alpay.degree',
  'charina.bdn-zero',
  'steffen.sum-rules',
];
/** The three take turns and the median round counts, so a machine that changes speed favours none. */
const ROUNDS = 9;
const [seconds = '1', ...chosen] = process.argv.slice(2);

function cpuSeconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

async function ours(id: string): Promise<number> {
  const batch = async (): Promise<number> => {
    const { outcome, cases, reason } = await runProperty(findProperty(id), { runs: 5000 });
    if (outcome !== 'pass') throw new Error(`${id} did not pass: ${reason}`);
    return cases;
  };
  await batch();
  const start = cpuSeconds();
  let cases = 0;
  while (cpuSeconds() - start < Number(seconds)) cases += await batch();
  return cases / (cpuSeconds() - start);
}

const python = [process.env.WAVECHECK_PYTHON ?? 'python3', '/usr/bin/python3'].find(
  (command) => spawnSync(command, ['-c', 'import hypothesis, scipy']).status === 0,
);
if (!python) {
  console.error(
    'No Python here imports hypothesis and scipy. Install python3-hypothesis and python3-scipy, or set WAVECHECK_PYTHON.',
  );
  process.exit(2);
}

const theirs = (id: string, driver: string): number =>
  Number(
    execFileSync(python, ['-B', packageFile('bench/numpy_properties.py'), id, driver, seconds], {
      encoding: 'utf8',
      env: { ...process.env, OPENBLAS_NUM_THREADS: '1' },
    }),
  );

const rows: string[][] = [];
for (const id of chosen.length > 0 ? chosen : BENCHMARKED) {
  const rounds: number[][] = [];
  while (rounds.length < ROUNDS) rounds.push([await ours(id), theirs(id, 'hypothesis'), theirs(id, 'loop')]);
  const median = (of: (rates: number[]) => number) => rounds.map(of).sort((a, b) => a - b)[ROUNDS >> 1];
  rows.push([
    id,
    ...[0, 1, 2].map((k) => median((rates) => rates[k]).toFixed(0)),
    ...[1, 2].map((k) => `${median((rates) => rates[0] / rates[k]).toFixed(1)}x`),
  ]);
}
console.log(`Node ${process.version}, ${cpus()[0].model}; cases per second of CPU time\n`);
console.log(
  markdownTable(
    ['Property', 'wavecheck', 'Hypothesis', 'NumPy loop', 'over Hypothesis', 'over the loop'],
    rows,
  ),
);
