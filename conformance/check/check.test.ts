import { copyFileSync, existsSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { packageFile } from '../../readers/package-files.js';
import { schemaProblem } from '../../readers/schemas.js';
import { scratchFolder } from '../../testing/cli.js';
import { checkFiles } from './check.js';

const sample = (name: string) => packageFile('conformance/check/fixtures', name);
const expected: Record<string, { verdict: string; measured?: object }> = JSON.parse(
  readFileSync(sample('expected.json'), 'utf8'),
);

/** The words for what expected.json says of each file. */
const SAYS: Record<string, RegExp> = {
  'four-rows.txt': /biorthogonal/,
  'twelve-good-digits.txt': /About 12 digits hold/,
  'one-sign-wrong.txt': /Tap 18 has the wrong sign: .* should be 0\.0000956326707/,
  'one-digit-wrong.txt': /Tap 3 is off by 1\.8e-4: 0\.315430351709 should be 0\.315250351709 /,
  'odd-taps-negated.txt': /This is a high-pass.*negating odd taps gives db10/,
  'stretched-haar.txt': /a tight frame, not an orthonormal basis/,
  'discrete-meyer.txt': /orthonormal only to 2\.2e-3/,
};

test.for(Object.entries(expected))(
  '%s gets its expected result',
  async ([name, { verdict, measured = {} }]) => {
    const report = await checkFiles([sample(name)]);
    expect(report).toMatchObject({ verdict, subjects: [{ verdict, measured }] });
    expect(report.subjects[0].notes?.join(' ')).toMatch(SAYS[name] ?? /orthonormal wavelet basis/);
    expect(schemaProblem('report.schema.json', report)).toBeUndefined();
  },
);

function copied(name: string): string {
  const path = join(scratchFolder(), name);
  copyFileSync(sample(name), path);
  return path;
}

describe('--repair', () => {
  test.for([
    ['one-sign-wrong.txt', 'txt', 'sym10'],
    ['spreadsheet.csv', 'csv', 'db4'],
    ['four-rows.txt', 'json', 'bior2.4'],
  ])('turns %s into a .%s file that passes', async ([name, extension, identifiedAs]) => {
    const repair = join(scratchFolder(), `new.${extension}`);
    const { subjects } = await checkFiles([sample(name)], { repair });
    expect(subjects[0].notes?.at(-1)).toMatch(/Wrote the exact .*o tap moved/);
    expect((await checkFiles([repair])).subjects).toMatchObject([
      { verdict: 'pass', measured: { identifiedAs, precision: 'float64' } },
    ]);
  });

  test('writes beside the input, and never over a file or through a link', async () => {
    const path = copied('four-decimals.txt');
    await checkFiles([path], { repair: true });
    expect(existsSync(path.replace('.txt', '.repaired.txt'))).toBe(true);
    symlinkSync(path, `${path}.link`);
    for (const repair of [true, path, `${path}.link`])
      await expect(checkFiles([path], { repair })).rejects.toThrow(/writes only a new file/);
    expect(readFileSync(path)).toEqual(readFileSync(sample('four-decimals.txt')));
  });

  test('keeps the diagnosis where it cannot repair', async () => {
    const path = join(scratchFolder(), 'hat.txt');
    writeFileSync(path, '0.25 0.5 0.25');
    const { problems, subjects } = await checkFiles([path], { repair: true });
    expect(problems?.[0]).toMatch(/cannot repair .*dual filter/);
    expect(subjects).toHaveLength(1);
  });
});
