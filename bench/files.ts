// CPU time of `check` on a plain list, on large source files and on a tree, start-up included, as the median of three runs.
// Usage: npm run bench:files
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { packageFile } from '../readers/package-files.js';
import { markdownTable } from '../reports/markdown.js';
import { tabulate } from '../src/arrays.js';
import { CATALOGUE_NAMES, catalogueBank } from '../src/catalogue/catalogue.js';
import type { Bank } from '../src/documents.js';

const folder = mkdtempSync(join(tmpdir(), 'wavecheck-'));
process.on('exit', () => rmSync(folder, { recursive: true }));

function save(name: string, text: string): void {
  mkdirSync(dirname(join(folder, name)), { recursive: true });
  writeFileSync(join(folder, name), text);
}

const SIZE = 200_000;

function filled(start: string, part: (k: number) => string, size = SIZE): string {
  let text = start;
  for (let k = 0; text.length < size; k++) text += part(k);
  return text;
}

const lowPass = (name: string): number[] => catalogueBank(name)?.analysis[0] ?? [];

const inC = (k: number) =>
  `static int step_${k}(const int *x, int n) {\n  int total = 0;\n  for (int i = 0; i < n; i++) {\n    if (x[i] > ${k}) total += x[i] * 3;\n    else total -= 1;\n  }\n  return total;\n}\n`;
const inPython = (k: number) =>
  `def step_${k}(x, rate=0.5):\n    total = 0\n    for value in x:\n        if value > ${k}:\n            total += value * rate\n    return total\n\n`;

function table(k: number): string {
  const name = CATALOGUE_NAMES[k % CATALOGUE_NAMES.length];
  const { analysis, synthesis = analysis.map((taps) => taps.toReversed()) } = catalogueBank(name) as Bank;
  return ['dec_lo', 'dec_hi', 'rec_lo', 'rec_hi']
    .map(
      (role, n) =>
        `const double ${name.replace('.', '_')}_${role}[] = {\n  ${[...analysis, ...synthesis][n].join(',\n  ')}\n};\n`,
    )
    .join('');
}

const header = `const double h[] = {${lowPass('db4')}};\n`;
save('list.txt', lowPass('db4').join('\n'));
save('program.c', filled(header, inC));
save('program.py', filled(`h = [${lowPass('db4')}]\n`, inPython));
save('tables.c', filled('', table));
for (let k = 0; k < 5000; k++) {
  const [extension, part] = k % 2 ? (['py', inPython] as const) : (['c', inC] as const);
  save(`tree/part${k % 50}/file${k}.${extension}`, filled(k % 100 === 0 ? header : '', part, 5000));
}

/** Makes a process print its own CPU time, that of all its threads, as it ends. */
const STOPWATCH = join(folder, 'stopwatch.cjs');
writeFileSync(STOPWATCH, "process.on('exit', () => console.error(JSON.stringify(process.cpuUsage())));");

function seconds(input: string): number {
  const { status, stderr } = spawnSync(
    process.execPath,
    ['--require', STOPWATCH, packageFile('dist/cli/wavecheck.cjs'), 'check', input],
    { cwd: folder, stdio: ['ignore', 'ignore', 'pipe'], encoding: 'utf8' },
  );
  if (status !== 0) throw new Error(`check ${input} exits with ${status}. ${stderr}`);
  const { user, system } = JSON.parse(stderr) as NodeJS.CpuUsage;
  return (user + system) / 1e6;
}

const INPUTS = {
  'list.txt': 'db4 as a plain list',
  'program.c': '200 KB of C with one filter',
  'program.py': '200 KB of Python with one filter',
  'tables.c': '200 KB of C, all of it banks of four filters',
  tree: '5,000 files of 5 KB, 50 of them with a filter',
};
const rows = Object.entries(INPUTS).map(([input, title]) => [
  title,
  tabulate(3, () => seconds(input))
    .sort((a, b) => a - b)[1]
    .toFixed(2),
]);
console.log(markdownTable(['Input', 'CPU seconds'], rows));
