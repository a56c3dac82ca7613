import { expect, test } from 'vitest';
import { expectReadBack } from '../../testing/read-back.js';

test.for([
  ['a square bank', 'regular', { bands: 3, order: 1 }],
  ['complex wavelets with a real low-pass', 'regular', { bands: 4, order: 2, completion: 'dft' }],
  ['a rational bank', 'alpay', { vector: [[1, 2]], pole: [0.5] }],
  ['a complex rational bank', 'alpay', { seed: 2 }],
  ['matrix taps', 'charina', { seed: 7, multiplicity: 2 }],
])('%s reads back from every format', async ([, family, flags]) =>
  expect(await expectReadBack(family, flags)).toMatchObject({ verdict: 'pass' }),
);

test('a unitary bank with no low-pass is not read as one long wavelet filter', async () => {
  const subject = await expectReadBack('alpay', {
    vector: [
      [1, 2, 3],
      [1, 0, 1],
    ],
  });
  expect(subject).toMatchObject({ verdict: 'fail', measured: { dilation: 3, length: 9 } });
  expect(subject.notes).toContain('If no low-pass is meant, add --expect unitary.');
});
