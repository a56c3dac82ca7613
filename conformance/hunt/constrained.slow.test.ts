// Families, constraints and optima, through the whole command.
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { schemaProblem } from '../../readers/schemas.js';
import { renderHtml } from '../../reports/html/report.js';
import { conjectureFile, conjectureText } from '../../testing/conjectures.js';
import { hunt } from './hunt.js';
import { replay } from './replay.js';

const IMPORTS = "import * as w from 'wavecheck'; import * as g from 'wavecheck/generators';\n";

async function hunted(generator, fields, more = {}) {
  const file = conjectureFile(IMPORTS + conjectureText({ generator, fields }));
  const save = join(dirname(file), 'found.json');
  return { save, ...(await hunt(file, { seed: 1, workers: 1, runs: 400, save, ...more })) };
}

test('a proof is stored, given again by replay, and drawn with the search', async () => {
  const { report, save } = await hunted(
    'g.unitaryFilters({ taps: 6, order: 2 })',
    'margin: (taps) => 0.85 - Math.max(...taps)',
  );
  const saved = JSON.parse(readFileSync(save, 'utf8'));
  expect(schemaProblem('counterexample.schema.json', saved)).toBeUndefined();
  expect(schemaProblem('report.schema.json', JSON.parse(JSON.stringify(report)))).toBeUndefined();
  expect(saved.confirmation).toMatchObject({ outcome: 'proved', proof: { enclosure: { length: 2 } } });
  expect((await replay(save)).results[0].reason).toBe(report.results[0].reason);
  const html = renderHtml(report);
  expect(html).toMatch(
    /The counterexample.*Taps of.*Zeros of.*Scaling function.*The margin over the search/s,
  );
  expect(html).not.toContain('Not drawn');
});

test('a step with no enclosure is named, and the outcome stays confirmed', async () => {
  const { report, counterexample } = await hunted(
    'g.unitaryFilters({ taps: 4, order: 2 })',
    'margin: (taps) => 1 - Math.max(...w.cascade(w.completeBank(taps, 2), { levels: 2 }).scaling)',
  );
  expect(counterexample.confirmation.outcome).toBe('confirmed');
  expect(report.results[0].reason).toMatch(/confirmed with 60 digits\. No proof: `cascade` has no enclosure/);
});

describe('constraints', () => {
  test.for([
    [
      'contradict the family',
      'g.unitaryFilters({ taps: 6 })',
      '(taps) => [taps[1] - taps[2], taps[0] - 2]',
      /constraint 2 of 2 stayed at -1\./,
    ],
    ['leave the range', 'real()', '(x) => x - 3', /constraint 1 of 1 stayed at -2\./],
    [
      'nothing can move for',
      'fc.integer({ min: 1, max: 9 })',
      '(n) => n - 0.5',
      /Only the numbers of `real`/,
    ],
    ['are truth values', 'real()', '(x) => [x === 0]', /`constraints` returned (true|false).*to be zero/],
    ['throw', 'real()', '(x) => x.no.such', /claim\.ts:4: the conjecture threw/],
    ['are always refused', 'real()', '() => w.regularFilter({ bands: 1 })', /threw: bands must be/],
  ])('that %s get a clear message', async ([, generator, constraints, message]) => {
    await expect(hunted(generator, `constraints: ${constraints}, holds: () => true`)).rejects.toThrow(
      message,
    );
  });

  test.for([
    ['is missed by 1e-16', '(x) => (x - 0.3) ** 2 + 1e-16', 'holds: () => false'],
    ['only touches zero', '(x) => (x - 1 / 3) ** 2', 'margin: (x) => -Math.abs(x - 1 / 3)'],
  ])('one that %s gives no counterexample', async ([, constraints, claim]) => {
    const { counterexample, report } = await hunted('real()', `constraints: ${constraints}, ${claim}`);
    expect(counterexample).toBeUndefined();
    expect(report.verdict).not.toBe('fail');
  });

  test('that are redundant are met, and give a confirmed counterexample', async () => {
    const { counterexample } = await hunted(
      'g.unitaryFilters({ taps: 6, order: 2 })',
      `constraints: (taps) => [1, 2].map((k) => taps.reduce((total, tap, n) => total + tap * (n - 2) ** k, 0)),
       margin: (taps) => taps[0] + 1e-3`,
      { runs: 40 },
    );
    expect(counterexample.confirmation).toMatchObject({
      outcome: 'confirmed',
      reason: expect.stringContaining('dependent'),
    });
    expect(counterexample.input[0]).toBeCloseTo((1 - Math.sqrt(7)) / (16 * Math.SQRT2), 12);
  });

  test('leave the numbers that a generator ties together tied', async () => {
    const { report } = await hunted(
      'g.reals(2).map(([x, y]) => [x, y, x + y])',
      'constraints: ([x, , z]) => x * z - 0.3, margin: ([x, y, z]) => 1e-15 - Math.abs(x + y - z)',
    );
    expect(report.verdict).toBe('pass');
  });
});

describe('an optimum', () => {
  const fields = 'minimize: (x) => 2 + Math.abs(Math.sin(1e4 * x + 1)) + (x - 0.3) ** 2';

  test('is the same however many threads look for it, and is drawn', async () => {
    const [one, several] = [
      await hunted('real()', fields, { runs: 12_000 }),
      await hunted('real()', fields, { runs: 12_000, workers: 2 }),
    ];
    expect(several.report.search).toEqual(one.report.search);
    expect(one.report).toMatchObject({
      verdict: 'pass',
      search: { best: { confirmation: { outcome: 'proved' } } },
    });
    expect(one.report.search.best.value).toBeCloseTo(2, 3);
    expect(schemaProblem('report.schema.json', JSON.parse(JSON.stringify(one.report)))).toBeUndefined();
    expect(renderHtml(one.report)).toMatch(/The best that was found.*The value over the search/s);
  });

  test('is not one that rounding makes', async () => {
    const { report } = await hunted(
      'real({ min: 1, max: 2 })',
      'maximize: (x) => x + 1e17 * Math.abs((x / 49) * 49 - x)',
    );
    expect(report.search.best?.value ?? 0).toBeLessThanOrEqual(2);
    expect(report.notes.join(' ')).toMatch(/Passed over/);
  });
});
