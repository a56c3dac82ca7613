import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { catalogueBank } from '../../src/catalogue/catalogue.js';
import { scratchFolder } from '../../testing/cli.js';
import { checkSaved, checkText } from '../../testing/reading.js';
import { designLifting } from '../design/lifting.js';

/** Steps that add a multiple of both neighbours, one on each line from the second on. */
const document = (weights: string[], scale = '') =>
  `{"steps": [\n${weights
    .map(
      (weight, k) =>
        `{"target": "${k % 2 ? 'even' : 'odd'}", "taps": [${weight}, ${weight}], "start": ${-(k % 2)}}`,
    )
    .join(',\n')}\n]${scale && `,\n"scale": [${scale}]`}}`;
const NINE_SEVEN = ['-1.586134342', '-0.052980119', '0.882911076', '0.443506852'];
const subjectOf = async (text: string) => (await checkText(text, 'steps.json')).subjects[0];

describe('a lifting scheme', () => {
  test.for([
    ['bior2.2', 2, document(['-0.5', '0.25'])],
    ['bior4.4', 4, document(NINE_SEVEN)],
    ['bior4.4', 4, document(NINE_SEVEN, '1.149604399, 0.869864452')],
    ['bior4.4', 4, document(['-1.5861', '-0.0530', '0.8829', '0.4435'])],
  ] as const)('is known as %s, to its printed digits', async ([identifiedAs, vanishingMoments, text]) => {
    expect(await subjectOf(text)).toMatchObject({
      verdict: 'pass',
      measured: { identifiedAs, vanishingMoments },
    });
  });

  test.for([
    [0, '-1.586143342', /-1\.586143342 should be -1\.586134/],
    [1, '0.052980119', /should be -0\.052980/],
    [2, '0.889211076', /should be 0\.882911/],
    [3, '0.443560852', /should be 0\.44350/],
  ] as const)('has its wrong constant in step %i named and placed', async ([step, weight, words]) => {
    const { verdict, notes, location } = await subjectOf(document(NINE_SEVEN.with(step, weight)));
    expect([verdict, location.line]).toEqual(['fail', step + 2]);
    expect(notes[0]).toMatch(`Taps 0 and 1 of step ${step}`);
    expect(notes[0]).toMatch(words);
    expect(notes[1]).toMatch('With that mended it is bior4.4');
  });

  test('has a slip in its scale named, though synthesis undoes it', async () => {
    const { verdict, notes } = await subjectOf(document(NINE_SEVEN, '0.812893066, 1.230147105'));
    expect(verdict).toBe('fail');
    expect(notes[0]).toMatch(/Entry 1 of the scale, 1\.230147105, should be 1\.230174/);
  });

  test('that breaks the schema is refused at the line', async () => {
    await expect(subjectOf(document(['-0.5', '0.25']).replace('even', 'evens'))).rejects.toThrow(
      /line 3: .*\/steps\/1\/target must be .*lifting\.schema\.json/,
    );
  });

  test('is not taken for other JSON that has steps', async () => {
    const text = '{"steps": [{"run": "make"}], "h": [0.4830, 0.8365, 0.2241, -0.1294]}';
    expect(await subjectOf(text)).toMatchObject({ measured: { identifiedAs: 'db2' } });
  });

  test('is not repaired into filters', async () => {
    const { problems } = await checkSaved(document(['-0.5', '0.26']), 'steps.json', { repair: true });
    expect(problems).toEqual([expect.stringMatching(/cannot repair/)]);
  });
});

describe('design lifting', () => {
  const saved = (text: string) => {
    const path = join(scratchFolder(), 'bank.txt');
    writeFileSync(path, text);
    return path;
  };

  test.for(['db1', 'db4', 'sym8', 'coif3', 'bior3.5', 'rbio6.8'])(
    'writes steps that are %s again',
    async (name) => {
      const length = catalogueBank(name).analysis[0].filter(Boolean).length;
      expect(await subjectOf(await designLifting(name, {}))).toMatchObject({
        verdict: 'pass',
        measured: { identifiedAs: name, length },
      });
    },
  );

  test.for([
    ['a low-pass', 'db3', catalogueBank('db3').analysis[0].join('\n')],
    ['a dual pair', 'bior2.2', '-1 2 6 2 -1\n1 2 1'],
    ['a bank document', 'bior2.4', JSON.stringify(catalogueBank('bior2.4'))],
  ])('factors %s from a file', async ([, identifiedAs, text]) => {
    expect((await subjectOf(await designLifting(saved(text), {}))).measured).toMatchObject({ identifiedAs });
  });

  test.for([
    ['{"dilation": 2, "analysis": [[1, 2, 1], [1, -2, 1]]}', /does not reconstruct/],
    ['1 1 1', /two bands/],
  ] as const)('refuses %s', ([text, message]) =>
    expect(designLifting(saved(text), {})).rejects.toThrow(message),
  );

  test('asks for a bank, and refuses a flag that it would ignore', async () => {
    await expect(designLifting(undefined, {})).rejects.toThrow(/name the bank/);
    await expect(designLifting('db2', { digits: 30 })).rejects.toThrow(/no flag/);
  });
});
