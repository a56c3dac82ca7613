import fc from 'fast-check';
import { expect, test } from 'vitest';
import { polyphase } from '../src/banks/polyphase.js';
import { isOrthonormalBasis } from '../src/functions/cohen.js';
import { powerAt } from '../src/functions/scaling-filter.js';
import { paraunitarity } from '../src/measures/unitarity.js';
import { tapSum } from '../src/measures/orthonormality.js';
import { holds } from '../src/verdict/judge.js';
import { FRAME_CLASSES, frameCases } from './frames.js';

const draw = (options, numRuns) => fc.sample(frameCases(options), { seed: 1, numRuns });

test.for(FRAME_CLASSES)('class %s is unitary, with all its power at 1 / stretch only for a frame', (name) => {
  for (const { bank, stretch, isBasis } of draw({ classes: [name] }, 60)) {
    const [taps] = bank.analysis;
    expect(holds([paraunitarity(polyphase(bank)), tapSum(taps, bank.dilation)])).toBe(true);
    expect(isBasis).toBe(name === 'near-miss');
    expect(1 - powerAt(taps, (2 * Math.PI) / stretch) / bank.dilation > 1e-12).toBe(isBasis);
  }
});

test('a mixed frame need not be a stretched filter', () => {
  const between = ({ bank, stretch }) =>
    bank.analysis[0].some((tap, n) => n % stretch !== 0 && Math.abs(tap) > 0.01);
  expect(draw({ classes: ['mixed'], degree: 2 }, 20).some(between)).toBe(true);
  expect(draw({ classes: ['stretched'] }, 20).some(between)).toBe(false);
});

test.for([6, 7, 12, 30])('there are frames and near misses of %i bands', (bands) => {
  const drawn = draw({ bands, degree: { max: 1 } }, 8);
  expect(new Set(drawn.map(({ isBasis }) => isBasis)).size).toBe(2);
  for (const { bank, isBasis } of drawn) expect(isOrthonormalBasis(bank.analysis[0], bands)).toBe(isBasis);
});

test('a failure shrinks to the stretched Haar filter', () => {
  const [{ bank }] = fc.check(
    fc.property(frameCases(), ({ isBasis }) => isBasis),
    { seed: 1 },
  ).counterexample;
  expect(bank.analysis[0].map((tap) => Math.round(tap * Math.SQRT2))).toEqual([1, 0, 0, 1]);
});

test('bad options are named', () => {
  expect(() => frameCases({ bands: 1 })).toThrow(/^bands/);
  expect(() => frameCases({ bands: 64, degree: 20 })).toThrow(/^degree and bands allow/);
});
