import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { packageFile } from '../../readers/package-files.js';
import { schemaProblem } from '../../readers/schemas.js';
import { catalogueBank } from '../../src/catalogue/catalogue.js';
import { checkSaved, checkText } from '../../testing/reading.js';
import { checkFiles } from './check.js';

const fixture = (name: string) => packageFile('conformance/check/fixtures/programs', name);
const expected: Record<string, { verdict: string; identified: string[]; suspectTaps?: number[] }> =
  JSON.parse(readFileSync(fixture('expected.json'), 'utf8'));

test.for(Object.entries(expected))('%s gets its expected result', async ([name, wanted]) => {
  const report = await checkFiles([fixture(name)]);
  const measured = report.subjects.map((subject) => subject.measured);
  expect([report.verdict, report.problems]).toEqual([wanted.verdict, undefined]);
  expect(new Set(measured.flatMap(({ identifiedAs }) => identifiedAs ?? []))).toEqual(
    new Set(wanted.identified),
  );
  if (wanted.suspectTaps)
    expect(measured.flatMap(({ suspectTaps }) => suspectTaps)).toEqual(wanted.suspectTaps);
  expect(schemaProblem('report.schema.json', report)).toBeUndefined();
});

const bank = (name: string) => catalogueBank(name);
const lowPass = (name: string) => bank(name).analysis[0].toReversed();
const line = (taps: number[]) =>
  taps
    .filter(Boolean)
    .map((tap) => tap.toFixed(10))
    .join(', ');
const [db2, db3] = ['db2', 'db3'].map(lowPass);

/** Each subject as its array, its verdict and what it is. */
const found = async (text: string, name: string) =>
  (await checkText(text, name)).subjects.map(({ location, verdict, measured }) =>
    [location.array, verdict, measured.identifiedAs].filter(Boolean).join(' '),
  );

describe('the two lists of a constructor', () => {
  const made = (name: string, first: string, second: string) =>
    `static final Pair ${name} = new Pair(new double[]{${first}}, new double[]{${second}});`;
  const source = (...pairs: string[]) =>
    `class W {\nstatic final double A = Math.sqrt(2) / 4;\nstatic final double B = Math.sqrt(2) / 2;\n${pairs.join('\n')}\n}`;
  const dual = (name: string) => line(bank(name).analysis[0]);

  test('are a pair each time, though they share their constants', async () => {
    const text = source(made('FIVE', dual('bior2.2'), 'A, B, A'), made('NINE', dual('bior2.4'), 'A, B, A'));
    expect(await found(text, 'W.java')).toEqual([
      'FIVE[0], FIVE[1] pass bior2.2',
      'NINE[0], NINE[1] pass bior2.4',
    ]);
  });

  test('stay a pair where one is the filter of another wavelet', async () => {
    const text = source(
      made('BIOR2_4', dual('bior4.4'), 'A, B, A'),
      made('BIOR4_4', dual('bior4.4'), line(bank('bior4.4').synthesis[0])),
    );
    const { subjects } = await checkText(text, 'W.java');
    expect(subjects).toMatchObject([{ verdict: 'fail', location: { line: 4 } }, { verdict: 'pass' }]);
    expect(subjects[0].bank.synthesis[0]).toHaveLength(3);
  });
});

test('a filter that is shuffled into its own name for the inverse is still itself', async () => {
  const text = `h = [${line(db2)}];\nif inverse\n  h = h([3, 2, 1, 4]);\nend\nh = h([3, 2, 1, 4]);`;
  expect(await found(text, 'a.m')).toEqual(['h pass db2']);
});

test('the banks of two functions are two, though one is the other reversed', async () => {
  const [low, high] = bank('db2').analysis;
  const body = (name: string, ...filters: number[][]) =>
    `function ${name}\na = [${line(filters[0])}];\nb = [${line(filters[1])}];\n`;
  const text =
    body('late', low, high) +
    body(
      'early',
      low.toReversed(),
      high.toReversed().map((tap) => -tap),
    );
  expect(await found(text, 'a.m')).toEqual(['late pass db2', 'early pass db2']);
});

test('two numbered tables are two trees', async () => {
  const [low, high] = bank('db3').analysis;
  const rows = low.map((tap, n) => line([tap, high[n]]));
  const text = `af{1} = [${rows.join('\n')}];\naf{2} = [${rows.toReversed().join('\n')}];`;
  expect(await found(text, 'a.m')).toEqual(['af[1] pass db3', 'af[2] pass db3']);
});

test.for(['cs', 'java', 'cpp'])(
  'a loop of unknown length that copies analysis to synthesis is a fault in .%s',
  async (extension) => {
    const [low, high] = bank('bior2.2').analysis;
    const set = (name: string, taps: number[]) =>
      taps.map((tap, n) => `${name}[${n}] = ${tap.toFixed(10)};`).join('\n');
    const copy = 'for (int i = 0; i < size; i++) { recLo[i] = decLo[i]; recHi[i] = decHi[i]; }';
    const text = `class W { void make() {\n${set('decLo', low)}\n${set('decHi', high)}\n${copy}\n} };`;
    const { results, subjects } = await checkText(text, `W.${extension}`);
    expect(subjects[0].notes[0]).toMatch(/synthesis side is a copy/);
    expect(results).toContainEqual(
      expect.objectContaining({ outcome: 'fail', cause: 'the table does not satisfy its identities' }),
    );
  },
);

test('a comma that is missing among the arguments of any function is a problem', async () => {
  const text = `a <- cbind(${line(db2)})\nb <- cbind(${line(db3).replace(', -0.135', ' - 0.135')})`;
  expect(await checkSaved(text, 'a.R')).toMatchObject({
    subjects: [{ verdict: 'pass' }],
    problems: [expect.stringMatching(/line 2: b .*lack a comma/)],
  });
});

describe('taps in eight bits', () => {
  const words = (name: string) => lowPass(name).map((tap) => Math.round(128 * tap));
  const source = (taps: number[]) => `const int8_t low_pass[] = {${taps}};`;

  test.for(['db6', 'sym8'])('pass as %s', async (name) => {
    expect(await found(source(words(name)), 'a.c')).toEqual([`low_pass pass ${name}`]);
  });

  test('fail with a wrong sign', async () => {
    const taps = words('db6');
    const { subjects } = await checkText(source(taps.with(4, -taps[4])), 'a.c');
    expect(subjects).toMatchObject([{ verdict: 'fail', measured: { suspectTaps: [4] } }]);
  });
});

test('a table is called after its class, and not after the constructor', async () => {
  const made = (name: string, taps: number[]) =>
    `class ${name}(Base):\n    def __init__(self):\n        Base.__init__(self, [${line(taps)}])\n`;
  expect(await found(made('Four', db2) + made('Six', db3), 'a.py')).toEqual([
    'Four pass db2',
    'Six pass db3',
  ]);
});

test.for([
  [
    'scala',
    `package w\nobject W {\n  // val old = Array(${line(db3)})\n  val taps: Array[Double] = Array(${line(db2)})\n}`,
  ],
  ['kt', `object W { val taps = floatArrayOf(${line(db2).replaceAll(',', 'f,')}f) }`],
  ['lua', `-- old = {${line(db3)}}\nlocal taps = {${line(db2)}}`],
  ['fs', `let taps = [|${line(db2).replaceAll(',', ';')}|]`],
  ['pas', `const taps: array[0..3] of Double = (${line(db2)});`],
  ['pro', `taps = [${line(db2.map((tap) => 3 * tap)).replace(',', ', $\n')}] / factor`],
])('a plain list is read in a .%s file, which has no grammar', async ([extension, text]) => {
  expect(await found(text, `w.${extension}`)).toEqual(['taps pass db2']);
});

test('a list that the preprocessor switches off is not judged', async () => {
  const text = `#if 0\ndouble old[] = {${line(db3.with(1, 0.5))}};\n#endif\ndouble h[] = {${line(db2)}};`;
  expect(await found(text, 'a.c')).toEqual(['h pass db2']);
});

test('two equal constants beside a filter are not taken for Haar', async () => {
  expect(await found(`M1 = 1 / sqrt(2)\nM2 = M1\nh = [${line(db2)}]`, 'a.py')).toEqual(['h pass db2']);
});

test('scaling and wavelet filters with their inverses are one bank', async () => {
  const text =
    'SCALING = [0.5, 0.5]\nWAVELET = [0.5, -0.5]\nINVERSE_SCALING = [1, 1]\nINVERSE_WAVELET = [1, -1]';
  expect(await found(text, 'a.py')).toEqual(['SCALING, WAVELET, INVERSE_SCALING, INVERSE_WAVELET pass db1']);
});

test('a long bell curve is left out, though it has the sums of a low-pass', async () => {
  const bell = Array.from({ length: 41 }, (_, n) => Math.exp(-((n - 20) ** 2) / 30) / 6.865);
  expect(await found(`low_pass = [${bell}]\nh = [${line(db2)}]`, 'a.py')).toEqual(['h pass db2']);
});

test('a program with no filter says so', async () => {
  await expect(checkSaved('int steps[] = {16, 11, 10, 16, 24, 40, 51, 61};', 'a.c')).rejects.toThrow(
    /no filter/,
  );
});
