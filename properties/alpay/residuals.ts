// The comparisons that the statements of the paper come down to, each at a list of points.
import type { evaluateAlpay } from '../../src/alpay/evaluate.js';
import type { AlpayParameters, Complex, Scalar } from '../../src/documents.js';
import { WavecheckError } from '../../src/errors.js';
import { distance, maxNorm } from '../../src/linalg/arithmetic.js';
import { minus, modulus, power, rootOfUnity, times } from '../../src/linalg/complex.js';
import type { Matrix } from '../../src/linalg/matrix.js';
import { orthonormalityGap, shiftColumns } from '../../src/measures/circle.js';
import { stateSensitivity } from '../../src/measures/lossless.js';
import { equilibrate, ownRoundings, triangularize } from '../../src/realizations/basis.js';
import type { Realization } from '../../src/realizations/realization.js';
import { transferFunction } from '../../src/realizations/resolvent.js';
import { holds } from '../../src/verdict/judge.js';
import { exactly, type Residual } from '../../src/verdict/residual.js';
import type { Awaitable, Implementation } from '../property.js';
import { conditioningAt } from './conditioning.js';

/** A matrix function, and the roundings in its value. */
export interface Sampled {
  at(z: Complex): Awaitable<Matrix>;
  roundings(z: Complex): number;
}

export type Evaluate = Implementation<{ evaluateAlpay: typeof evaluateAlpay }>['evaluateAlpay'];

export const turned = (z: Scalar, bands: number): Complex => times(rootOfUnity(1, bands), z);

/** A function whose values carry a fixed number of roundings. */
export const plain = (at: Sampled['at'], roundings: number): Sampled => ({ at, roundings: () => roundings });

export const filterRoundings = (parameters: AlpayParameters, z: Scalar): number =>
  parameters.bands * conditioningAt(parameters, z);

/** W(z) as the subject gives it, asked once for all the points and their turns by exp(2 pi i / N). */
export async function evaluated(
  evaluate: Evaluate,
  parameters: AlpayParameters,
  points: readonly Complex[],
): Promise<Sampled> {
  const { bands } = parameters;
  const asked = points.flatMap((z) => [z, turned(z, bands)]);
  const values = await evaluate(parameters, asked);
  if (
    values.length !== asked.length ||
    values.some(({ rows, columns }) => rows !== bands || columns !== bands)
  ) {
    throw new WavecheckError(`evaluateAlpay must give one ${bands} x ${bands} matrix for each point`);
  }
  return {
    at: (z) => values[asked.findIndex(({ re, im }) => re === z.re && im === z.im)],
    roundings: (z) => filterRoundings(parameters, z),
  };
}

/** The roundings in W(z) from coefficients: each is as large as the product of the 1 + |pole| may make it. */
export function coefficientRoundings({ bands, factors }: AlpayParameters, z: Scalar): number {
  const w = power(z, bands);
  const growth = factors.reduce(
    (total, { pole }) => (total * (1 + modulus(pole))) / modulus(minus(w, pole)),
    1,
  );
  return bands * (factors.length + 1) * growth;
}

/** The function of a realization in any basis. */
export function realized(realization: Realization): Sampled {
  const triangular = triangularize(equilibrate(realization));
  const sensitivity = stateSensitivity(triangular);
  const steps = ownRoundings(realization);
  return { at: transferFunction(triangular), roundings: (z) => steps * sensitivity(z) };
}

/** A function of the values of others. It must not magnify their errors by more than `growth`. */
export const combined = (
  parts: Sampled[],
  join: (values: Matrix[], z: Complex) => Matrix,
  growth = 1,
): Sampled => ({
  at: async (z) => join(await Promise.all(parts.map((part) => part.at(z))), z),
  roundings: (z) => growth * parts.reduce((total, part) => total + part.roundings(z), 0),
});

/** The distance of two matrices, relative to the expected one where that is larger than 1. */
export const gap = (name: string, actual: Matrix, expected: Matrix, conditioning: number): Residual => ({
  name,
  value: distance(actual, expected) / Math.max(1, maxNorm(expected)),
  conditioning,
});

async function atEach(
  points: readonly Complex[],
  measure: (z: Complex) => Promise<Residual>,
): Promise<Residual[]> {
  const residuals: Residual[] = [];
  for (const z of points) residuals.push(await measure(z));
  return residuals;
}

export const agree = (
  name: string,
  f: Sampled,
  g: Sampled,
  points: readonly Complex[],
): Promise<Residual[]> =>
  atEach(points, async (z) => gap(name, await f.at(z), await g.at(z), f.roundings(z) + g.roundings(z)));

/** F F* - I is quadratic in F, which doubles its error. */
export const isUnitary = (name: string, f: Sampled, points: readonly Complex[]): Promise<Residual[]> =>
  atEach(points, async (z) => ({
    name: `${name}(z) ${name}(z)* - I`,
    value: orthonormalityGap(await f.at(z)),
    size: 2,
    conditioning: f.roundings(z),
  }));

const afterTurn = (f: Sampled, bands: number): Sampled => ({
  at: (z) => f.at(turned(z, bands)),
  roundings: (z) => f.roundings(turned(z, bands)),
});

/** The symmetry (2.2), with e = exp(2 pi i / N). */
export const isCyclic = (
  name: string,
  f: Sampled,
  bands: number,
  points: readonly Complex[],
): Promise<Residual[]> =>
  agree(
    `${name}(e z) - ${name}(z) P`,
    afterTurn(f, bands),
    combined([f], ([value]) => shiftColumns(value)),
    points,
  );

/** (2.6): the function is one of z^N. */
export const isOfPower = (
  name: string,
  f: Sampled,
  bands: number,
  points: readonly Complex[],
): Promise<Residual[]> => agree(`${name}(e z) - ${name}(z)`, afterTurn(f, bands), f, points);

/** One side of an equivalence: it holds for a valid input, and does not for a near miss. */
export const side = (miss: number, residuals: Residual[]): Residual[] =>
  miss === 0
    ? residuals
    : [exactly(`${residuals[0].name} vanishes for a near miss`, holds(residuals), false)];
