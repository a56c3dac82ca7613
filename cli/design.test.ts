import { expect, test } from 'vitest';
import { regularFilter } from '../src/steffen/regular.js';
import { wavecheck } from '../testing/cli.js';

test('design prints a complete bank of the phase asked for', async () => {
  const { status, stdout } = await wavecheck(
    'design regular --bands 3 --order 4 --phase 01 --json'.split(' '),
  );
  const { dilation, analysis } = JSON.parse(stdout);
  expect([status, dilation, analysis.length]).toEqual([0, 3, 3]);
  expect(analysis[0]).toEqual(regularFilter({ bands: 3, order: 4, phase: [false, true] }));
});

test('parameters on standard input give the bank of the same flags', async () => {
  const piped = await wavecheck(['design', 'mansour', '--parameters', '-'], {
    input: '{"vector":[-1,2],"sigma":-3}',
  });
  expect(piped.status).toBe(0);
  expect(await wavecheck('design mansour --vector -1,2 --sigma -3'.split(' '))).toEqual(piped);
});

test('lifting takes a bank, and no other family does', async () => {
  const { stdout } = await wavecheck(['design', 'lifting', 'bior2.2']);
  expect(JSON.parse(stdout).steps.map(({ target }) => target)).toEqual(['odd', 'even']);
  expect(await wavecheck(['design', 'db2', 'db3'])).toMatchObject({ status: 2, stdout: '' });
});

test('a bad flag is named, and nothing is printed', async () => {
  const { status, stdout, stderr } = await wavecheck('design steffen --vector 1,NaN'.split(' '));
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(/--vector.*"NaN" is not a finite number/);
});
