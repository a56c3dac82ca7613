import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { seededRandom } from '../properties/hunt/random.js';
import { readBytes } from '../readers/files.js';
import { buildReport } from '../reports/build.js';
import { renderHtml } from '../reports/html/report.js';
import { renderMarkdown } from '../reports/markdown.js';
import { readReport } from '../reports/read.js';
import { renderText } from '../reports/text.js';
import { tabulate } from '../src/arrays.js';
import { scratchFolder, wavecheck } from '../testing/cli.js';
import { conjectureFile } from '../testing/conjectures.js';

function fileWith(text, name = 'file.json') {
  const path = join(scratchFolder(), name);
  writeFileSync(path, text);
  return path;
}

const failure = { property: 'p', subject: 'a', outcome: 'fail', cases: 1, counterexample: { input: 1 } };
const success = { property: 'p', subject: 'b', outcome: 'pass', cases: 1 };
const failing = buildReport({ results: [failure, success] });

describe('a stored report', () => {
  test.for([
    ['verdict', { ...failing, verdict: 'pass' }, /its verdict is pass, but its results give fail/],
    ['subject', { ...failing, subjects: [{ name: 'a', verdict: 'pass' }] }, /the verdict pass for a/],
    ['outcome', buildReport({ results: [{ ...failure, outcome: 'pass' }] }), /has a counterexample/],
    ['list of results', { ...failing, results: [success] }, /its verdict is fail, but its results give pass/],
  ])('with an edited %s fails, and says why', async ([, report, why]) => {
    const { status, stdout } = await wavecheck(['report', fileWith(JSON.stringify(report))]);
    expect([status, stdout]).toEqual([1, expect.stringMatching(why)]);
    expect(stdout).toMatch(/Verdict: fail\n$/);
  });

  test('that is sound opens unchanged', () => {
    expect(readReport(fileWith(JSON.stringify(failing)))).toEqual(failing);
  });

  test('of an interrupted hunt of release 0.1.0 is no pass', () => {
    const old = buildReport({
      command: 'hunt',
      notes: ['Part 1 of 2: Stopped by an interrupt.'],
      results: [success],
    });
    expect(readReport(fileWith(JSON.stringify(old)))).toMatchObject({
      verdict: 'fail',
      results: old.results,
      notes: old.notes,
    });
  });

  test.for([['report'], ['replay'], ['vectors', 'judge'], ['design', 'alpay', '--parameters']])(
    'or other document that is deeply nested is refused by %s',
    async (command) => {
      const text = JSON.stringify(failing).replace(
        '"input":1',
        `"input":${'['.repeat(1e5)}${']'.repeat(1e5)}`,
      );
      const { status, stderr } = await wavecheck([...command, fileWith(text)]);
      expect([status, stderr]).toEqual([2, expect.stringContaining('nested more than 256 deep')]);
    },
  );

  test('may hold any brackets in its strings', () => {
    const report = { ...failing, notes: ['\\', `"${'['.repeat(999)}`] };
    expect(readReport(fileWith(JSON.stringify(report))).notes).toEqual(report.notes);
  });

  test('has the same limit in an endless stream as in a file', () => {
    expect(() => readBytes('/dev/zero', 2 ** 20, 'Advice.')).toThrow(
      '/dev/zero is larger than 1 MiB. Advice.',
    );
  });
});

test('a known failure is counted under its own name', () => {
  const report = buildReport({
    results: [{ ...failure, known: 'a reason' }, success],
    subjects: [{ name: 'a', notes: ['n'] }],
  });
  expect(renderText(report)).toMatch(/2 subjects: 1 known to fail, 1 pass\n.*\nVerdict: pass/);
  expect(renderText(report)).not.toMatch(/\d fail|^fail/m);
  expect(renderMarkdown(report)).toContain('| a | known |');
  expect(renderHtml(report)).not.toContain('class="pill fail"');
});

describe('an escape sequence is spelled out', () => {
  const ESCAPES = '\x1b[2J\x9b1m\x07\u202e';
  const literal = JSON.stringify(ESCAPES);
  const adapter = (reply) => [
    '--',
    process.execPath,
    '-e',
    `readline.createInterface(process.stdin).on('line', (line) => { const { id, op } = JSON.parse(line); ${reply} })`,
  ];
  const hello = `{ protocol: 1, name: ${literal}, operations: ['filters'], wavelets: [{ name: ${literal} }] }`;
  const named = adapter(
    `console.log(JSON.stringify(op === 'hello' ? { id, result: ${hello} } : { id, error: { kind: 'failed', message: ${literal} } }))`,
  );
  test.for([
    ['in the name of a missing file', () => ['check', ESCAPES]],
    ['in the name of a file', () => ['check', fileWith('1 1', ESCAPES)]],
    ['in JSON', () => ['check', '--json', fileWith('1 1', ESCAPES)]],
    ['in an excerpt', () => ['report', fileWith(`x${ESCAPES}`)]],
    ['in a flag', () => ['verify', `--${ESCAPES}`]],
    ['in the path of a new adapter', () => ['init', 'python', join(scratchFolder(), ESCAPES)]],
    ["in an adapter's names and errors", () => ['run', ...named]],
    ["in an adapter's log", () => ['run', ...adapter(`console.error(${literal}); process.exit(1)`)]],
    [
      "in a conjecture's error",
      () => ['hunt', conjectureFile({ fields: `holds() { throw new Error(${literal}); }` })],
    ],
    [
      "in a conjecture's log",
      () => ['hunt', '--runs=2', conjectureFile({ fields: `holds: () => !console.error(${literal})` })],
    ],
  ])('%s', async ([, command]) => {
    const { stdout, stderr } = await wavecheck(command(), { env: { WAVECHECK_DEBUG: '1' } });
    expect(stdout + stderr).toContain('\\u001b');
    expect(stdout + stderr).not.toMatch(/(?![\n\t])[\p{Cc}\u202e]/u);
  });
});

describe('random numbers', () => {
  const random = seededRandom(1);
  const table = (rows, columns) =>
    fileWith(
      tabulate(rows, () => tabulate(columns, () => (2 * random() - 1).toFixed(6)).join(' ')).join('\n'),
      'table.txt',
    );

  test('in two long rows fail, with no tap to blame', async () => {
    const { stdout } = await wavecheck(['check', table(2, 4096), '--json', '--timeout=100']);
    const { verdict, subjects } = JSON.parse(stdout);
    expect([verdict, subjects.flatMap(({ measured }) => measured.suspectTaps)]).toEqual(['fail', []]);
  });

  test('in many long rows are refused as no filters', async () => {
    const { status, stderr } = await wavecheck(['check', table(64, 1024), '--timeout=100']);
    expect([status, stderr]).toEqual([
      2,
      expect.stringContaining('none of its 64 lists has the sums of a wavelet filter'),
    ]);
  });

  test('are refused when the time is up, and other files are still checked', async () => {
    const report = fileWith('', 'report.json');
    const { status } = await wavecheck(['check', table(2, 4096), '--timeout=0.001']);
    expect(status).toBe(2);
    await wavecheck(['check', fileWith('1 1', 'haar.txt'), table(64, 1024), '--report', report]);
    expect(JSON.parse(readFileSync(report, 'utf8'))).toMatchObject({
      problems: { length: 1 },
      subjects: [{ verdict: 'pass' }],
    });
  });
});
