import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { selectProperties } from '../../properties/registry.js';
import { runShell } from '../../testing/pages.js';
import { scratchProject } from '../../testing/project.js';
import { describeTheorems } from './describe-theorems.js';

const SUITE = `
import { describe } from 'vitest';
import { constructMansour } from 'wavecheck';
import { describeTheorems } from 'wavecheck/vitest';

const changed = (change) => ({ constructMansour: async (parameters) => constructMansour(parameters).map(change) });
const about = (name, glob, options) => describe(name, () => describeTheorems(glob, { seed: 7, runs: 5, ...options }));

about('reference', ['alpay.{stein,degree}', 'alpay.erratum-5-3']);
about('right', 'mansour.*', { implementation: changed((tap) => tap) });
about('wrong', 'mansour.orthonormality', { implementation: changed((tap) => tap + 1e-3) });
about('rounded', 'mansour.orthonormality', { implementation: changed((tap) => Number(tap.toFixed(11))) });
about('strict', 'mansour.orthonormality', { implementation: changed((tap) => Number(tap.toFixed(11))), strict: true });
about('silent', 'mansour.orthonormality', { implementation: { constructMansour: () => new Promise(() => {}) }, timeout: 0.2 });
`;

test('the reference and a right construction pass, and a wrong one fails with its seed and input', async () => {
  const folder = scratchProject();
  writeFileSync(join(folder, 'suite.test.js'), SUITE);
  const { stdout } = await runShell('npx vitest run --reporter json', folder);
  const tests = JSON.parse(stdout).testResults[0].assertionResults;
  const under = (name) => tests.filter(({ ancestorTitles }) => ancestorTitles[0] === name);
  const notPassed = tests.filter(({ status }) => status !== 'passed');
  expect(notPassed.map(({ ancestorTitles, status }) => `${ancestorTitles[0]} ${status}`)).toEqual([
    'wrong failed',
    'strict failed',
    'silent failed',
  ]);
  expect([under('reference').length, under('rounded').length]).toEqual([3, 1]);
  expect(under('right').map(({ title }) => title)).toEqual(
    selectProperties(['mansour.*']).flatMap(({ id, operations }) =>
      operations.includes('constructMansour') ? id : [],
    ),
  );
  expect(under('wrong')[0].failureMessages.join()).toMatch(/seed 7.*input: .*sigma/s);
});

test.for([
  ['alpay.stien', {}, /Did you mean alpay.stein/],
  ['alpay.*', { runs: 0 }, /runs/],
  ['alpay.*', { constructAlpay: Math.abs }, /constructAlpay is no option/],
  ['alpay.*', { implementation: undefined }, /nothing to test/],
  ['alpay.stein', { implementation: { constructSteffen: Math.abs } }, /nothing to test.*realizeAlpay/],
  [
    'alpay.*',
    { implementation: { realizeAlpay: Math.abs, realiseAlpay: Math.abs } },
    /realiseAlpay is tested by no/,
  ],
  ['alpay.*', { implementation: { realizeAlpay: undefined } }, /must be a function/],
])('%s with %o is refused, since it would not test what was meant', ([glob, options, message]) =>
  expect(() => describeTheorems(glob, options)).toThrow(message),
);
