// The box of Observation 4.5. Each factor takes N - 1 angles for the moduli of its vector, N - 1 for the phases of all
// entries but the first, and then, unless the box is that of the FIR filters, the angle and modulus of its pole.
import { tabulate } from '../arrays.js';
import type { AlpayFactor, AlpayParameters, Scalar } from '../documents.js';
import { ParameterError } from '../errors.js';
import { LIMITS } from '../limits.js';
import { adjointTimes } from '../linalg/arithmetic.js';
import { argument, modulus, polar, scalar } from '../linalg/complex.js';
import { toRows } from '../linalg/matrix.js';
import { requireBands, requireInteger, requireList, requireVector } from '../validate.js';
import { readAlpayParameters } from './parameters.js';

/** The wavelet filters of one size. */
export interface AngleBox {
  bands: number;
  /** The number of factors. */
  index: number;
  /** Every pole has a modulus below this, which is at most 1. With 0 every pole is 0. */
  radius: number;
}

const TURN = 2 * Math.PI;

function factorLimits({ bands, index, radius }: AngleBox): number[] {
  requireBands(bands);
  requireInteger('index', index, 0, LIMITS.factors);
  if (!(typeof radius === 'number' && radius >= 0 && radius <= 1)) {
    throw new ParameterError('radius', `must lie from 0 to 1, but is ${radius}.`);
  }
  return [Math.PI, ...tabulate(2 * bands - 3, () => TURN), ...(radius > 0 ? [TURN, radius] : [])];
}

/** The upper end of each coordinate, which is excluded. The lower end is 0. */
export function angleLimits(box: AngleBox): number[] {
  const limits = factorLimits(box);
  return tabulate(box.index, () => limits).flat();
}

function fromPolar(radius: number, angle: number): Scalar {
  const { re, im } = polar(radius, angle);
  return scalar(re, im);
}

/** The filter at a point of the box. Angles may be any finite numbers, so that a search can step across an end. */
export function alpayFromAngles(box: AngleBox, point: readonly number[]): AlpayParameters {
  const { bands, index, radius } = box;
  const width = factorLimits(box).length;
  requireVector('point', point, width * index);
  const factors = tabulate(index, (j): AlpayFactor => {
    const angles = point.slice(j * width, (j + 1) * width);
    const vector: Scalar[] = [];
    for (let i = 0, rest = 1; i < bands; rest *= Math.sin(angles[i++])) {
      vector.push(
        fromPolar(i < bands - 1 ? rest * Math.cos(angles[i]) : rest, i === 0 ? 0 : angles[bands - 2 + i]),
      );
    }
    if (radius === 0) return { vector, pole: 0 };
    const size = angles[width - 1];
    if (!(size >= 0 && size < radius)) {
      throw new ParameterError(
        `point[${(j + 1) * width - 1}]`,
        `is the modulus of a pole, and must be at least 0 and below ${radius}, but is ${size}.`,
      );
    }
    return { vector, pole: fromPolar(size, angles[width - 2]) };
  });
  return { bands, factors };
}

const withinTurn = (angle: number): number => (((angle % TURN) + TURN) % TURN) + 0;

/**
 * A point of the box for a filter. As in the paper, the box holds one filter of each class Q W(z) with Q constant
 * and unitary: where the parameters have a `unitary` U, the point is that of U* W(z).
 */
export function alpayToAngles(box: AngleBox, parameters: AlpayParameters): number[] {
  factorLimits(box);
  const { bands, factors, unitary } = readAlpayParameters(parameters);
  requireInteger('bands', bands, box.bands, box.bands);
  requireList('factors', factors, box.index, box.index);
  return factors.flatMap(({ direction, pole }, j) => {
    if (modulus(pole) > 0 && modulus(pole) >= box.radius) {
      throw new ParameterError(
        `factors[${j}].pole`,
        `has modulus ${modulus(pole)}. Use a box with a larger radius.`,
      );
    }
    const vector = toRows(unitary ? adjointTimes(unitary, direction) : direction).flat();
    const moduli = vector.map(modulus);
    return [
      ...tabulate(bands - 1, (i) => Math.atan2(Math.hypot(...moduli.slice(i + 1)), moduli[i])),
      ...vector.slice(1).map((value) => withinTurn(argument(value) - argument(vector[0]))),
      ...(box.radius > 0 ? [withinTurn(argument(pole)), modulus(pole)] : []),
    ];
  });
}
