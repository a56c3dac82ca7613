// Observation 4.5.
import * as fc from 'fast-check';
import { alpayParameters } from '../../generators/alpay.js';
import { real, reals } from '../../generators/real.js';
import { unitaryFrom, unitarySeed } from '../../generators/unitary.js';
import { alpayFromAngles, alpayToAngles, type AngleBox, angleLimits } from '../../src/alpay/angles.js';
import { evaluateAlpay } from '../../src/alpay/evaluate.js';
import { multiply } from '../../src/linalg/arithmetic.js';
import { modulus } from '../../src/linalg/complex.js';
import { toRows } from '../../src/linalg/matrix.js';
import { exactly, type Residual } from '../../src/verdict/residual.js';
import { theorem } from '../property.js';
import { alpay } from '../sources.js';
import { isWaveletFilter } from './closure.js';
import { pointsFor } from './inputs.js';
import { agree, combined, evaluated } from './residuals.js';

/** Membership of ([0, pi) x [0, 2 pi)^(2(N - 1)) x [0, radius))^m, or of the FIR box, written out anew. */
function inBox({ bands, index, radius }: AngleBox, point: readonly number[]): Residual[] {
  const width = radius === 0 ? 2 * bands - 2 : 2 * bands;
  const end = (k: number): number => (k === 0 ? Math.PI : k === 2 * bands - 1 ? radius : 2 * Math.PI);
  return [
    exactly('the number of coordinates', point.length, width * index),
    exactly(
      'the point is in the box',
      point.every((value, k) => value >= 0 && value < end(k % width)),
      true,
    ),
  ];
}

export const anglesOnto = theorem({
  id: 'alpay.angles-onto',
  source: alpay('Observation 4.5, part I'),
  statement:
    'Up to a constant unitary matrix on the left, every wavelet filter comes from a point of the box of angles.',
  generator: fc.record({ parameters: alpayParameters(), seed: unitarySeed(6) }),
  cost: 2,
  subject: { alpayToAngles, alpayFromAngles },
  async measure({ parameters, seed }, { alpayToAngles, alpayFromAngles }) {
    const { bands, factors } = parameters;
    const unitary = unitaryFrom(seed, bands, true);
    const given = { ...parameters, unitary: toRows(unitary) };
    const box = { bands, index: factors.length, radius: factors.every(({ pole }) => pole === 0) ? 0 : 1 };
    const point = await alpayToAngles(box, given);
    const points = pointsFor(parameters);
    const found = await evaluated(evaluateAlpay, await alpayFromAngles(box, point), points);
    // An angle of up to 2 pi carries that many roundings.
    const rebuilt = combined([found], ([value]) => multiply(unitary, value), Math.PI);
    const same = await agree(
      'U W(z) from the angles, less the filter',
      rebuilt,
      await evaluated(evaluateAlpay, given, points),
      points,
    );
    return [...inBox(box, point), ...same];
  },
});

const shares = reals(2 * 4 * 4, { min: 0, max: 0.999999 });

export const anglesConvex = theorem({
  id: 'alpay.angles-convex',
  source: alpay('Observation 4.5, part II'),
  statement:
    'Every point between two of the box lies in the box, and gives a wavelet filter of that index and radius.',
  generator: fc.record({
    box: fc.record({
      bands: fc.integer({ min: 2, max: 4 }),
      index: fc.integer({ min: 0, max: 4 }),
      radius: fc.constantFrom(0, 0.5, 1),
    }),
    from: shares,
    to: shares,
    step: real({ min: 0, max: 1 }),
  }),
  subject: { angleLimits, alpayFromAngles },
  async measure({ box, from, to, step }, { angleLimits, alpayFromAngles }) {
    const point = (await angleLimits(box)).map((limit, k) => limit * ((1 - step) * from[k] + step * to[k]));
    const parameters = await alpayFromAngles(box, point);
    const points = pointsFor(parameters);
    const within = parameters.factors.every(({ pole }) => pole === 0 || modulus(pole) < box.radius);
    return [
      ...inBox(box, point),
      exactly('the index', parameters.factors.length, box.index),
      exactly('every pole is within the radius', within, true),
      ...(await isWaveletFilter('W', await evaluated(evaluateAlpay, parameters, points), box.bands, points)),
    ];
  },
});
