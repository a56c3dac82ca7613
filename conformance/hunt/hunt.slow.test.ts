import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import leak from '../../examples/conjectures/daubechies-leaks-least.js';
import { plainDraw } from '../../properties/hunt/draw.js';
import { seededRandom } from '../../properties/hunt/random.js';
import { mergeShards } from '../../reports/shards.js';
import { scratchFolder, wavecheck } from '../../testing/cli.js';
import { conjectureFile, conjectureText } from '../../testing/conjectures.js';
import { runPage } from '../../testing/pages.js';
import { hunt } from './hunt.js';
import { replay } from './replay.js';

const options = (more) => ({
  seed: 1,
  workers: 1,
  runs: 400,
  save: join(scratchFolder(), 'found.json'),
  ...more,
});

test('docs/hunt.md runs as printed', () => runPage('docs/hunt.md'));

describe('the worked conjectures', () => {
  const refuted = async (name, runs = 4000) => {
    const { counterexample } = await hunt(`examples/conjectures/${name}`, options({ runs }));
    expect(counterexample.confirmation.outcome).toBe('proved');
    return counterexample.input;
  };

  test('the erratum after (5.3) is found with two bands and one factor', async () => {
    expect(await refuted('spectral-radius.ts')).toMatchObject({ bands: 2, factors: { length: 1 } });
  });

  test('a tap above 0.9 takes two factors', async () => {
    expect((await refuted('largest-tap.ts')).vectors).toHaveLength(2);
  });

  test('db14 is the first whose peak comes late', async () => {
    expect(await refuted('early-peak.mjs')).toBe(14);
  });

  test('the guided search refutes what 100,000 plain draws miss', async () => {
    const random = seededRandom(1);
    let lowest = Infinity;
    for (let i = 0; i < 100_000; i++)
      lowest = Math.min(lowest, leak.margin(plainDraw(leak.generator, random).value.value));
    expect(lowest).toBeGreaterThan(0);
    expect(leak.margin(await refuted('daubechies-leaks-least.ts', 20_000))).toBeLessThan(0);
  });
});

describe('however the work is split', () => {
  async function threeWays(fields) {
    const file = conjectureFile({ fields });
    const run = async (more) => (await hunt(file, options({ runs: 30_000, ...more }))).report;
    const parts = [];
    for (const index of [1, 2]) parts.push({ path: '', report: await run({ shard: { index, count: 2 } }) });
    return [await run(), await run({ workers: 3 }), mergeShards(parts)];
  }

  test('a seed finds the same counterexample after the same cases', async () => {
    const reports = await threeWays('holds: (x) => Math.abs(x - 0.3217) > 1e-4');
    const [first, ...others] = reports.map(({ results: [{ cases, counterexample }] }) => [
      cases,
      counterexample.input,
    ]);
    expect(first[0]).toBeGreaterThan(4000);
    expect(others).toEqual([first, first]);
  });

  test('a seed gives the same cases and closest margin', async () => {
    const [one, several, merged] = await threeWays(
      'given: (x) => x > -0.5, margin: (x) => 1e-3 + Math.abs(Math.sin(1e9 * x + 1))',
    );
    expect(several).toEqual(one);
    expect(merged.results).toEqual(one.results);
  });
});

describe('a hunt that is cut short', () => {
  function interrupted(fields) {
    const file = conjectureFile({ generator: 'fc.integer({ min: 1, max: 1e9 })', fields });
    const onStart = (child) => child.stderr.once('data', () => child.kill('SIGINT'));
    return wavecheck(['hunt', file, '--time=600', '--timeout=600', '--workers=1', '--json'], {
      cwd: dirname(file),
      onStart,
    });
  }

  test('by --time reports what it covered', async () => {
    const { report } = await hunt(
      conjectureFile({ fields: 'margin: (x) => 2 + x' }),
      options({ runs: undefined, time: 1 }),
    );
    expect(report.notes.join(' ')).toMatch(/Closest margin: 1,.*Stopped after 1 s.*no proof/);
  });

  test('by Ctrl-C keeps its closest margin', async () => {
    const { status, stdout } = await interrupted('margin: (n) => (n === 1 && console.log("started"), n)');
    expect(status).toBe(1);
    expect(JSON.parse(stdout).notes.join(' ')).toMatch(/Closest margin: 1,.*no proof/);
    expect(JSON.parse(stdout).problems).toEqual([expect.stringContaining('interrupted by SIGINT')]);
  });

  test('by Ctrl-C while it shrinks keeps its counterexample', async () => {
    const { status, stdout } = await interrupted(
      `async holds(n) {
        if (n > 1e8) return !(globalThis.found = true);
        return !globalThis.found || new Promise(() => console.log('shrinking'));
      }`,
    );
    expect(status).toBe(1);
    expect(JSON.parse(stdout).notes.join(' ')).toMatch(/is saved in.*Shrinking was cut short/);
  });
});

test.each([
  [{ fields: 'margin: (x) => 0 / x + 1' }, /returned NaN.*\n {2}input: 0$/],
  [{ fields: 'holds: () => new Promise(() => {})' }, /the conjecture did not return/],
  [{ fields: 'holds: () => process.exit(0)' }, /process\.exit/],
  [
    { generator: 'real().filter(() => false)', fields: 'holds: () => true' },
    /generator.*(million choices|did not return)/,
  ],
  ['for (;;);', /the file did not return/],
  ['export const x = 1;', /export default/],
  ['import { nope } from "wavecheck"; export default nope;', /'nope'.*type declarations/],
])('a broken conjecture gets a clear message (%#)', async (content, message) => {
  await expect(hunt(conjectureFile(content), options({ timeout: 2 }))).rejects.toThrow(message);
});

test('an equality of doubles is imprecise, and no counterexample', async () => {
  const { report } = await hunt(conjectureFile({ fields: 'holds: (x) => x + 0.1 - 0.1 === x' }), options());
  expect(report.results).toMatchObject([
    { outcome: 'imprecise', reason: expect.stringContaining('tolerance') },
  ]);
});

test('an input that the search reaches and a construction refuses is named, and is no pass', async () => {
  const fields =
    'margin: (x) => (constructSteffen({ bands: Math.abs(x - 0.3) < 1e-6 ? 1 : 2, vectors: [] }), Math.abs(x - 0.3))';
  const file = conjectureFile(`import { constructSteffen } from 'wavecheck';\n${conjectureText({ fields })}`);
  const { report } = await hunt(file, options());
  expect(report.results).toMatchObject([
    { outcome: 'imprecise', reason: expect.stringMatching(/refuses.*bands/) },
  ]);
});

test('a violation that cannot be run in extended precision says so', async () => {
  const file = conjectureFile(`await 0;\n${conjectureText({ fields: 'margin: (x) => x' })}`, 'claim.js');
  const { report } = await hunt(file, options());
  expect(report.results[0].reason).toMatch(/NOT CONFIRMED.*await/);
});

test('an input that is not JSON replays, with a helper file, until the conjecture is mended', async () => {
  const text = conjectureText({
    generator: 'fc.tuple(fc.bigInt(), fc.constant(NaN))',
    fields: 'holds: ([n]) => n < limit',
  });
  const file = conjectureFile(`import { limit } from './limit.js';\n${text}`);
  const helper = join(dirname(file), 'limit.ts');
  writeFileSync(helper, 'export const limit: bigint = 1000n;');
  const settings = options();
  expect((await hunt(file, settings)).counterexample.inputText).toBe('[1000n,Number.NaN]');
  writeFileSync(helper, 'export const limit: bigint = 2000n;');
  expect(await replay(settings.save)).toMatchObject({
    verdict: 'pass',
    notes: [expect.stringContaining('changed'), expect.anything()],
  });
  expect((await replay(settings.save, { stored: true })).verdict).toBe('fail');
});

test('an earlier counterexample is not written over, and one that cannot be saved is still reported', async () => {
  const file = conjectureFile({ fields: 'margin: (x) => x' });
  const cwd = dirname(file);
  writeFileSync(join(cwd, 'claim.counterexample.json'), 'earlier');
  await wavecheck(['hunt', file, '--workers=1'], { cwd });
  expect(existsSync(join(cwd, 'claim.counterexample-2.json'))).toBe(true);
  const { report } = await hunt(file, options({ save: join(file, 'below.json') }));
  expect(report).toMatchObject({
    problems: [expect.stringContaining('not saved')],
    results: [{ counterexample: { input: -1 } }],
  });
  expect(readFileSync(file, 'utf8')).toContain('export default');
  expect(readdirSync(cwd)).toHaveLength(3);
});
