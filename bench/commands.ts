// Wall time of whole commands, start-up included, as the median of three runs. It needs PyWavelets for one report.
// Usage: npm run bench:commands
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { packageFile } from '../readers/package-files.js';
import { markdownTable } from '../reports/markdown.js';
import { sum, tabulate } from '../src/arrays.js';
import { constructSteffen } from '../src/steffen/householder.js';
import { regularFilter } from '../src/steffen/regular.js';

const folder = mkdtempSync(join(tmpdir(), 'wavecheck-'));
process.on('exit', () => rmSync(folder, { recursive: true }));

/** Each line of arguments, with the exit status that it must have. */
const COMMANDS: [string, number][] = [
  ['check db38.txt', 0],
  ['check db38.txt --html page.html', 0],
  ['check 4-bands-one-wrong.txt', 1],
  ['check 1000-taps.txt', 0],
  ['check 1000-taps-one-wrong.txt', 1],
  ['check 4096-taps-one-wrong.txt', 1],
  ['design regular --order 100', 0],
  ['design regular --bands 3 --order 66', 0],
  ['design coif17 --digits 1000', 0],
  ['design regular --order 128 --digits 1000', 0],
  ['report pywt.json --html page.html', 1],
];

function seconds(line: string, expected: number): number {
  const start = performance.now();
  const { status, stderr } = spawnSync(
    process.execPath,
    [packageFile('dist/cli/wavecheck.cjs'), ...line.split(' ')],
    { cwd: folder, stdio: ['ignore', 'ignore', 'pipe'] },
  );
  if (status !== expected) throw new Error(`${line} exits with ${status}, not ${expected}. ${stderr}`);
  return (performance.now() - start) / 1e3;
}

function fourBands(): number[][] {
  const vectors = tabulate(3, (j) => tabulate(4, (i) => Math.sin((j + 1) * (i + 2) ** 2)));
  return constructSteffen({ bands: 4, vectors }).analysis as number[][];
}

/** An orthonormal low-pass filter longer than `constructSteffen` makes: a lattice whose angles sum to pi / 4. */
function lattice(taps: number): number[] {
  const angles = tabulate(taps / 2 - 1, (j) => Math.sin((j + 1) ** 2) / 20);
  const first = Math.PI / 4 - sum(angles);
  let low = [Math.cos(first), Math.sin(first)];
  let high = [-low[1], low[0]];
  for (const angle of angles) {
    const [cos, sin, early, late] = [Math.cos(angle), Math.sin(angle), [...low, 0, 0], [0, 0, ...high]];
    low = early.map((tap, n) => cos * tap + sin * late[n]);
    high = early.map((tap, n) => cos * late[n] - sin * tap);
  }
  return low;
}

function oneWrong([first, ...rest]: number[][]): number[][] {
  const middle = first.length / 2;
  return [first.with(middle, first[middle] + 0.01), ...rest];
}

const FILES = {
  'db38.txt': [regularFilter({ bands: 2, order: 38 })],
  '4-bands-one-wrong.txt': oneWrong(fourBands()),
  '1000-taps.txt': [lattice(1000)],
  '1000-taps-one-wrong.txt': oneWrong([lattice(1000)]),
  '4096-taps-one-wrong.txt': oneWrong([lattice(4096)]),
};
for (const [name, rows] of Object.entries(FILES)) {
  writeFileSync(join(folder, name), rows.map((row) => `${row.join(' ')}\n`).join(''));
}
seconds('run pywt --seed 1 --report pywt.json', 1);

const rows = COMMANDS.map(([line, status]) => {
  const [, median] = tabulate(3, () => seconds(line, status)).sort((a, b) => a - b);
  return [line, median.toFixed(1)];
});
console.log(markdownTable(['Arguments', 'Seconds'], rows));
