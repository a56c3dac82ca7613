import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runShell } from '../../testing/pages.js';
import { scratchProject } from '../../testing/project.js';

const SUITE = `
import { catalogueBank, dwt, idwt, schemeOf } from 'wavecheck';
import { describeLibrary } from 'wavecheck/vitest';

const scheme = schemeOf(catalogueBank('db2'), 'periodization');
const library = {
  wavelets: [{ name: 'db2' }],
  signalLengths: { min: 2, max: 64 },
  dwt: ({ signal }) => ({ bands: dwt(signal, scheme) }),
  idwt: async ({ bands, length }) => ({ signal: idwt(bands, length, scheme) }),
};
describeLibrary({ ...library, name: 'right' }, { seed: 1 });
describeLibrary(
  { ...library, name: 'wrong', idwt: ({ bands, length }) => ({ signal: idwt(bands, length, scheme).with(-1, 0) }) },
  { seed: 1, properties: ['transform.reconstruction,filter.sum'] },
);
describeLibrary({ name: 'empty' });
`;

test('a right library passes, a wrong one fails with its smallest input, and an empty one fails', async () => {
  const folder = scratchProject();
  writeFileSync(join(folder, 'suite.test.js'), SUITE);
  const { status, stdout } = await runShell('npx vitest run --reporter json', folder);
  const tests = JSON.parse(stdout).testResults[0].assertionResults;
  const named = (wanted) => tests.filter(({ status }) => status === wanted).map(({ fullName }) => fullName);
  expect(status).toBe(1);
  expect(named('failed')).toEqual(['wrong transform.reconstruction', 'empty the run is complete']);
  expect(named('passed')).toEqual(
    expect.arrayContaining([
      'right transform.reconstruction',
      'right filter.orthonormality',
      'wrong filter.sum',
    ]),
  );
  expect(named('skipped')).toContain('right transform.stationary');
  expect(tests.flatMap(({ failureMessages }) => failureMessages).join()).toMatch(
    /seed 1.*signal: [01] 1\n.*Nothing was checked/s,
  );
});
