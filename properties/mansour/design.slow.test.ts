import { expect, test } from 'vitest';
import { holds } from '../../src/verdict/judge.js';
import { templateDesign } from './design.js';

test('a template is matched even where the first dozen starts end in other minima', async () => {
  const input = { goal: { vector: [0.66, -0.8, 0.5], sigma: 8 }, offset: -0.1 };
  expect(holds(await templateDesign.bind().measure(input))).toBe(true);
});
