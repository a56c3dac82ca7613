import {
  chmodSync,
  existsSync,
  linkSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { packageFile } from '../readers/package-files.js';
import { writeWhole } from '../reports/write-file.js';
import { runProgram, scratchFolder, wavecheck } from '../testing/cli.js';

const FILES = {
  'c.mjs':
    "import fc from 'fast-check'; import limit from './limit.json'; export default { generator: fc.nat(), holds: (n) => n < limit };",
  'limit.json': '3',
  'saved.json': JSON.stringify({ conjecture: { file: 'c.mjs' } }),
  adapter: '#!/bin/sh\n',
  'helper.py': 'pass\n',
  'a.json': '{}',
  'b.json': '{}',
  'taps.txt': '0.5 0.5\n',
};

function folder() {
  const cwd = scratchFolder();
  for (const [name, text] of Object.entries(FILES)) writeFileSync(join(cwd, name), text);
  mkdirSync(join(cwd, 'sub'));
  symlinkSync('a.json', join(cwd, 'soft'));
  symlinkSync('new', join(cwd, 'dangling'));
  symlinkSync('sub', join(cwd, 'alias'));
  linkSync(join(cwd, 'a.json'), join(cwd, 'hard'));
  return cwd;
}

const expectUntouched = (cwd) => {
  for (const [name, text] of Object.entries(FILES)) expect(readFileSync(join(cwd, name), 'utf8')).toBe(text);
  expect(existsSync(join(cwd, 'new'))).toBe(false);
};

test.for([
  'hunt c.mjs --report c.mjs',
  'hunt c.mjs --save ./sub/../c.mjs',
  'hunt c.mjs --report limit.json',
  'hunt c.mjs --save new --report new',
  'hunt c.mjs --save dangling --html new',
  'verify --junit sub/new --html alias/new',
  'run --report adapter -- sh adapter',
  'run --html adapter -- sh --init-file=adapter',
  'run --report helper.py -- python3 -m helper',
  'run gsl --baseline a.json --report a.json',
  'run gsl --write-baseline new --badge new',
  'replay a.json --report hard',
  'replay saved.json --report limit.json',
  'report a.json --markdown soft',
  'diff a.json b.json --report b.json',
  'check taps.txt --html taps.txt',
  'check taps.txt --repair new --report new',
  'check taps.txt --report taps.repaired.txt --repair',
  'vectors judge a.json --junit a.json',
])('%s is refused before any work', async (line) => {
  const cwd = folder();
  expect(await wavecheck(line.split(' '), { cwd })).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(/^wavecheck: --[\w-]+ would write over .*\. Name another file\.\n$/),
  });
  expectUntouched(cwd);
});

test.for([
  'report - --report a.json < a.json',
  'check --html taps.txt < taps.txt',
  'verify --report a.json >> a.json',
])('so is %s', async (line) => {
  const cwd = folder();
  const program = [process.execPath, packageFile('dist/cli/wavecheck.cjs')];
  const { status, stderr } = await runProgram('sh', ['-c', `"$0" "$1" ${line}`, ...program], { cwd });
  expect([status, stderr]).toEqual([2, expect.stringContaining('would write over')]);
  expectUntouched(cwd);
});

test('a device takes any number of outputs, and an old output is replaced', async () => {
  const cwd = folder();
  const line = 'check taps.txt --html /dev/null --junit /dev/null --report b.json';
  expect((await wavecheck(line.split(' '), { cwd })).status).toBe(0);
  expect(JSON.parse(readFileSync(join(cwd, 'b.json'), 'utf8')).verdict).toBe('pass');
});

test('a counterexample keeps clear of a report that has its default name', async () => {
  const cwd = folder();
  await wavecheck(['hunt', 'c.mjs', '--report', 'c.counterexample.json'], { cwd });
  const formatOf = (name) => JSON.parse(readFileSync(join(cwd, name), 'utf8')).format;
  expect(['c.counterexample.json', 'c.counterexample-2.json'].map(formatOf)).toEqual([
    'wavecheck-report',
    'wavecheck-counterexample',
  ]);
});

describe('writing over an old output', () => {
  test('keeps its symbolic link and its permissions, and is atomic', () => {
    const cwd = folder();
    const [link, target] = [join(cwd, 'soft'), join(cwd, 'a.json')];
    chmodSync(target, 0o640);
    const [before, names] = [statSync(target), readdirSync(cwd)];
    writeWhole(link, 'new');
    expect(lstatSync(link).isSymbolicLink()).toBe(true);
    expect(readFileSync(target, 'utf8')).toBe('new');
    expect(statSync(target).mode).toBe(before.mode);
    expect(statSync(target).ino).not.toBe(before.ino);
    expect(readdirSync(cwd)).toEqual(names);
  });

  test('follows a link to a file that is not there yet, and refuses a circle of links', () => {
    const cwd = folder();
    writeWhole(join(cwd, 'dangling'), 'text');
    expect(readFileSync(join(cwd, 'new'), 'utf8')).toBe('text');
    symlinkSync('loop', join(cwd, 'loop'));
    expect(() => writeWhole(join(cwd, 'loop'), '')).toThrow(/go round in a circle/);
  });
});
