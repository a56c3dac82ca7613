import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { requires } from '../../testing/requires.js';
import { LIBRARIES } from './faults.js';
import { disagreements, survey } from './survey.js';

const surveys = new Map();

function surveyed(context, adapter) {
  const library = LIBRARIES.find((candidate) => candidate.adapter === adapter);
  if (library.language !== 'js') requires(context, adapter);
  if (!surveys.has(adapter)) surveys.set(adapter, survey(library));
  return surveys.get(adapter);
}

const resultOf = ({ results }, property, subject) =>
  results.find((result) => result.property === property && result.subject === subject);

it.for(LIBRARIES.map(({ adapter }) => adapter))(
  'on %s, run finds the faults that the library itself shows, and no other',
  async (adapter, context) => {
    const found = await surveyed(context, adapter);
    const { name, version } = found.report.implementation;
    const page = readFileSync('docs/libraries.md', 'utf8');
    if (!page.includes(`${name} ${version}`) && !process.env.WAVECHECK_NO_SKIPS) {
      context.skip(`the faults are listed for another version than ${name} ${version}`);
    }
    expect(disagreements(found)).toEqual([]);
    for (const { title } of found.library.faults) expect(page).toContain(title);
  },
);

it('the current PyWavelets has those faults but the fixed one, and the version of its metadata', async (context) => {
  const found = await survey(LIBRARIES[0], requires(context, 'current-pywt'));
  expect(disagreements(found)).toEqual([]);
  expect(found.report.implementation.version).toMatch(/^1\.1\d\./);
  expect(readFileSync('docs/libraries.md', 'utf8')).toContain(
    `PyWavelets ${found.report.implementation.version}`,
  );
});

it('PyWavelets: every db and coif passes, sym20 is imprecise, and dmey fails', async (context) => {
  const { report } = await surveyed(context, 'pywt');
  const wavelets = report.subjects.filter(({ bank }) => bank);
  const verdicts = (pattern) =>
    wavelets.filter(({ name }) => pattern.test(name)).map(({ verdict }) => verdict);
  expect(wavelets).toHaveLength(106);
  expect(verdicts(/^(db|coif)/)).toEqual(Array(38 + 17).fill('pass'));
  expect(verdicts(/^sym/)).not.toContain('fail');
  expect(verdicts(/^(dmey|sym20)$/)).toEqual(['fail', 'imprecise']);
  expect(resultOf(report, 'filter.orthonormality', 'sym20').digits).toBe(11);
  expect(resultOf(report, 'filter.orthonormality', 'dmey').worst.value).toBeCloseTo(2.2e-3, 3);
  expect(resultOf(report, 'transform.reconstruction', 'db38').outcome).toBe('pass');
});

it('discrete-wavelets: the inputs found are one sample in smooth mode, and a long signal', async (context) => {
  const { report } = await surveyed(context, 'discrete-wavelets');
  const input = (property) => resultOf(report, property, 'discrete-wavelets').counterexample.input;
  expect(input('transform.one-sample')).toMatchObject({ mode: 'smooth', signal: [1] });
  expect(input('transform.long-signal').signal.length).toBeGreaterThan(50_000);
});

it("waveslim: bs3.1's inverse fails", async (context) => {
  const { report } = await surveyed(context, 'waveslim');
  expect(resultOf(report, 'transform.reconstruction', 'bs3.1').outcome).toBe('fail');
});

it('wavethresh: the coiflets have about 7 digits, and the multiwavelets pass', async (context) => {
  const { report } = await surveyed(context, 'wavethresh');
  for (const n of [1, 2, 3, 4, 5]) {
    const { outcome, digits } = resultOf(report, 'filter.orthonormality', `Coiflets.${n}`);
    expect([outcome, Math.abs(digits - 7) <= 1]).toEqual(['imprecise', true]);
  }
  for (const name of ['Geronimo', 'Donovan3']) {
    expect(report.subjects).toContainEqual(expect.objectContaining({ name, verdict: 'pass' }));
  }
});

it.for(['gsl', 'wasmlets'])(
  '%s raises no alarm, with every wavelet transformed',
  async (adapter, context) => {
    const { report } = await surveyed(context, adapter);
    expect(report.verdict).not.toBe('fail');
    const passed = report.results.filter(
      ({ property, outcome }) => property === 'transform.reconstruction' && outcome === 'pass',
    );
    expect(passed).toHaveLength({ gsl: 42, wasmlets: 105 }[adapter]);
  },
);
