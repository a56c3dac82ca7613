import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { RunStopped } from '../../properties/engine/signals.js';
import { scratchFolder } from '../../testing/cli.js';
import { readBaseline } from './baseline-file.js';
import { compareWithBaseline } from './baseline.js';
import { run } from './run.js';

const s = Math.SQRT1_2;

/** Haar under two names. `wrong` says for which wavelet and signal the detail is off. */
const haar = (wrong = () => false) => ({
  name: 'haar',
  signalLengths: { min: 2, multipleOf: 2, max: 16 },
  wavelets: [{ name: 'a' }, { name: 'b' }],
  filters: () => ({
    bank: {
      dilation: 2,
      analysis: [
        [s, s],
        [s, -s],
      ],
    },
  }),
  dwt({ wavelet, signal }) {
    if (wrong(wavelet, signal)) throw new Error('overflow');
    const band = (sign) => signal.flatMap((x, i) => (i % 2 ? [] : [s * x + sign * s * signal[i + 1]]));
    return { bands: [band(1), band(-1)] };
  },
});
const failsAtTwo = (...names) => haar((wavelet, signal) => names.includes(wavelet) && signal.length === 2);
const check = (library, options) =>
  run(library, { properties: ['transform.mode-periodization'], seed: 1, ...options });

async function recorded() {
  const baseline = join(scratchFolder(), 'known.json');
  expect((await check(failsAtTwo('a'), { writeBaseline: baseline })).verdict).toBe('pass');
  return baseline;
}

it('a known failure passes on any seed, and stays a failure in the report', async () => {
  const baseline = await recorded();
  expect(readBaseline(baseline).entries).toMatchObject([{ subject: 'a', input: { signal: { length: 2 } } }]);
  expect((await check(failsAtTwo('a'))).verdict).toBe('fail');
  for (const seed of [2, 3]) {
    const { verdict, results } = await check(failsAtTwo('a'), { baseline, seed });
    expect([verdict, results[0].outcome, results[0].known]).toEqual(['pass', 'fail', 'dwt raises: overflow']);
  }
});

it('a new failure fails the run', async () => {
  const { verdict, results } = await check(failsAtTwo('a', 'b'), { baseline: await recorded() });
  expect([verdict, results[1].outcome, results[1].known]).toEqual(['fail', 'fail', undefined]);
});

it('a stale entry fails the run, unless the run leaves its wavelet out', async () => {
  const baseline = await recorded();
  expect(await check(haar(), { baseline })).toMatchObject({
    verdict: 'fail',
    problems: [expect.stringMatching(/Stale .* transform.mode-periodization on a/)],
  });
  expect((await check(haar(), { baseline, wavelets: ['b'] })).verdict).toBe('pass');
});

it('an update keeps reasons and what was not run, and drops what is mended', async () => {
  const path = await recorded();
  writeFileSync(path, readFileSync(path, 'utf8').replace(/"reason":"[^"]*"/, '"reason":"reported upstream"'));
  const reasons = () => readBaseline(path).entries.map(({ subject, reason }) => `${subject}: ${reason}`);
  await check(failsAtTwo('b'), { writeBaseline: path, wavelets: ['b'] });
  expect(reasons()).toEqual(['a: reported upstream', 'b: dwt raises: overflow']);
  await check(failsAtTwo('a'), { writeBaseline: path });
  expect(reasons()).toEqual(['a: reported upstream']);
});

it('an entry that cannot be run is stale, and costs no result', async () => {
  const baseline = await recorded();
  writeFileSync(baseline, readFileSync(baseline, 'utf8').replace('"signal"', '"lost"'));
  expect(await check(haar(), { baseline })).toMatchObject({
    problems: [expect.stringMatching(/Stale/)],
    results: { length: 2 },
  });
});

it('a baseline that cannot be written costs no result', async () => {
  expect(await check(haar(), { writeBaseline: join(await recorded(), 'inside.json') })).toMatchObject({
    problems: [expect.stringMatching(/cannot write/)],
    results: { length: 2 },
  });
});

it('a run that is stopped leaves the baseline as it was', async () => {
  const path = await recorded();
  const before = readFileSync(path, 'utf8');
  const stopping = { ...haar(), dwt: () => Promise.reject(new RunStopped('Stopped.')) };
  expect((await check(stopping, { writeBaseline: path })).problems).toContain(`${path} was not written.`);
  expect(readFileSync(path, 'utf8')).toBe(before);
});

it.for([
  ['{"name": "mine"}', /is not a wavecheck baseline/],
  ['{"format": "wavecheck-baseline", "version": 2}', /needs a newer wavecheck/],
  [
    '{"format": "wavecheck-baseline", "version": 1, "entries": [{"property": "p", "subject": "s"}]}',
    /\/entries\/0 must have required property 'reason'/,
  ],
])('the file %s is neither read nor replaced', async ([text, message]) => {
  const path = join(scratchFolder(), 'other.json');
  writeFileSync(path, text);
  await expect(check(haar(), { baseline: path })).rejects.toThrow(message);
  await expect(check(haar(), { writeBaseline: path })).rejects.toThrow(message);
  expect(readFileSync(path, 'utf8')).toBe(text);
});

describe('an entry whose input still fails', () => {
  const entry = { property: 'p', subject: 's', cause: 'old', reason: 'why', input: 1 };
  const result = (fields) => ({ property: 'p', subject: 's', outcome: 'fail', cases: 1, ...fields });
  const compare = (found) =>
    compareWithBaseline([found], [entry], { replay: async () => result(), whole: true });

  it('is known though this seed missed it', async () => {
    expect(await compare(result({ outcome: 'pass' }))).toEqual({
      results: [result({ known: 'why' })],
      stale: [],
    });
  });

  it('does not excuse a failure with another cause', async () => {
    expect((await compare(result({ cause: 'new' }))).results).toEqual([result({ cause: 'new' })]);
  });
});
