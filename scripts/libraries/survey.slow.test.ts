import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { requires } from '../../testing/requires.js';
import { LIBRARIES } from './libraries.js';
import { disagreements, survey } from './survey.js';

const page = readFileSync('docs/libraries.md', 'utf8');
const surveys = new Map();

function surveyed(context, adapter) {
  const library = LIBRARIES.find((candidate) => candidate.adapter === adapter);
  if (library.language !== 'js') requires(context, adapter);
  if (!surveys.has(adapter)) surveys.set(adapter, survey(library));
  return surveys.get(adapter);
}

const resultOf = ({ results }, property, subject) =>
  results.find((result) => result.property === property && result.subject === subject);

function expectAsOnThePage(found) {
  const { title, library, offered, checked } = found;
  expect(disagreements(found)).toEqual([]);
  expect(page.replace(/ +/g, ' ')).toContain(
    `| ${title} | \`${library.adapter}\` | ${offered.length} | ${checked.length} |`,
  );
  for (const fault of library.faults) expect(page).toContain(fault.title);
}

it.for(LIBRARIES.map(({ adapter }) => adapter))(
  'on %s, run checks every transform, and finds the faults that the library itself shows and no other',
  async (adapter, context) => {
    const found = await surveyed(context, adapter);
    if (!page.includes(found.title) && !process.env.WAVECHECK_NO_SKIPS) {
      context.skip(`the faults are listed for another version than ${found.title}`);
    }
    expectAsOnThePage(found);
  },
);

it('the current PyWavelets has those faults but the fixed one, and the version of its metadata', async (context) => {
  const found = await survey(LIBRARIES[0], requires(context, 'current-pywt'));
  expect(found.title).toMatch(/^PyWavelets 1\.1\d\./);
  expectAsOnThePage(found);
});

it('PyWavelets: the table of every db and coif passes, sym20 is imprecise, and dmey fails', async (context) => {
  const [tables] = (await surveyed(context, 'pywt')).reports;
  const wavelets = tables.subjects.filter(({ bank }) => bank);
  const verdicts = (pattern) =>
    wavelets.filter(({ name }) => pattern.test(name)).map(({ verdict }) => verdict);
  expect(wavelets).toHaveLength(106);
  expect(verdicts(/^(db|coif)/)).toEqual(Array(38 + 17).fill('pass'));
  expect(verdicts(/^sym/)).not.toContain('fail');
  expect(verdicts(/^(dmey|sym20)$/)).toEqual(['fail', 'imprecise']);
  expect(resultOf(tables, 'filter.orthonormality', 'sym20').digits).toBe(11);
  expect(resultOf(tables, 'filter.orthonormality', 'dmey').worst.value).toBeCloseTo(2.2e-3, 3);
});

it('discrete-wavelets: the inputs found are one sample in smooth mode, and a long signal', async (context) => {
  const found = await surveyed(context, 'discrete-wavelets');
  const input = (property) => resultOf(found, property, 'discrete-wavelets').counterexample.input;
  expect(input('transform.one-sample')).toMatchObject({ mode: 'smooth', signal: [1] });
  expect(input('transform.long-signal').signal.length).toBeGreaterThan(50_000);
});

it("waveslim: bs3.1's inverse fails", async (context) => {
  const found = await surveyed(context, 'waveslim');
  expect(resultOf(found, 'transform.reconstruction', 'bs3.1').outcome).toBe('fail');
});

it("wavethresh: the coiflets have about 7 digits, and the multiwavelets' tables pass", async (context) => {
  const [tables] = (await surveyed(context, 'wavethresh')).reports;
  for (const n of [1, 2, 3, 4, 5]) {
    const { outcome, digits } = resultOf(tables, 'filter.orthonormality', `Coiflets.${n}`);
    expect([outcome, Math.abs(digits - 7) <= 1]).toEqual(['imprecise', true]);
  }
  for (const name of ['Geronimo', 'Donovan3']) {
    expect(tables.subjects).toContainEqual(expect.objectContaining({ name, verdict: 'pass' }));
  }
});

it('WAILI: every wavelet keeps the laws of an integer transform', async (context) => {
  const { results } = await surveyed(context, 'waili');
  const passed = (law) => results.filter(({ property, outcome }) => property === law && outcome === 'pass');
  for (const law of ['transform.reconstruction', 'transform.integers'])
    expect(passed(law).filter(({ subject }) => subject !== 'WAILI')).toHaveLength(11);
});

it.for(['gsl', 'wasmlets'])('%s raises no alarm, with every table judged', async (adapter, context) => {
  const { reports, results } = await surveyed(context, adapter);
  expect(reports.map(({ verdict }) => verdict)).not.toContain('fail');
  const judged = results.filter(({ property, cases }) => property === 'filter.low-pass' && cases > 0);
  expect(judged).toHaveLength({ gsl: 42, wasmlets: 105 }[adapter]);
});
