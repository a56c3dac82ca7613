// The matrices and functions of Examples 4.6, 6.1, 7.2 and 8.1, with a and b for the paper's alpha and beta.
import * as fc from 'fast-check';
import type { AlpayParameters, Complex, Rows, Scalar } from '../../src/documents.js';
import {
  argument,
  complex,
  conjugate,
  minus,
  modulus,
  over,
  polar,
  power,
  times,
} from '../../src/linalg/complex.js';
import { fromRows, submatrix } from '../../src/linalg/matrix.js';
import type { Realization } from '../../src/realizations/realization.js';
import { onePole } from './inputs.js';
import { filterRoundings, type Sampled } from './residuals.js';

export interface Poles {
  a: Scalar;
  b: Scalar;
}

export const twoPoles = (): fc.Arbitrary<Poles> => fc.record({ a: onePole(), b: onePole() });

const H = Math.SQRT1_2;
const negative = (value: Scalar): Complex => times(-1, value);
const root = (value: Scalar, order: number): Complex =>
  polar(modulus(value) ** (1 / order), argument(value) / order);

/** 1 - |pole|^2 */
export const defect = (pole: Scalar): number => (1 - modulus(pole)) * (1 + modulus(pole));

export function splitSystem(rows: Rows, states: number): Realization {
  const system = fromRows(rows);
  const ports = system.rows - states;
  return {
    stateMatrix: submatrix(system, 0, 0, states, states),
    inputMatrix: submatrix(system, 0, states, states, ports),
    outputMatrix: submatrix(system, states, 0, ports, states),
    feedthrough: submatrix(system, states, states, ports, ports),
  };
}

/** The parameters of W_a in (4.4). */
export const firstFilter = (a: Scalar): AlpayParameters => ({
  bands: 2,
  factors: [{ vector: [0, 1], pole: a }],
});

/** The parameters of W_b in (4.6). */
export function secondFilter({ a, b }: Poles): AlpayParameters {
  const pair = [root(b, 2), negative(root(b, 2))].map((pole) => ({ vector: [1, 0], pole }));
  return { bands: 2, factors: [...pair, ...firstFilter(a).factors] };
}

const ratio = (pole: Scalar, w: Scalar): Complex => over(minus(1, times(conjugate(pole), w)), minus(w, pole));

/** (4.6), or (4.4) without b. */
export function closedForm(a: Scalar, b?: Scalar): Sampled {
  return {
    at(z) {
      const top = times(H, b === undefined ? 1 : ratio(b, power(z, 4)));
      const bottom = times(H, over(ratio(a, power(z, 2)), z));
      return fromRows([
        [top, top],
        [bottom, negative(bottom)],
      ]);
    },
    roundings: (z) => filterRoundings(b === undefined ? firstFilter(a) : secondFilter({ a, b }), z),
  };
}

/** Example 6.1 for two bands. */
export const ELEMENTARY_SYSTEM: Rows = [
  [0, H, -H],
  [0, H, H],
  [1, 0, 0],
];

/** (7.3) */
export function factorSystem(a: Scalar): Rows {
  const gain = Math.sqrt(defect(a));
  return [
    [root(a, 2), 1, 0, 0],
    [0, negative(root(a, 2)), 0, gain],
    [0, 0, 1, 0],
    [gain, 0, 0, negative(conjugate(a))],
  ];
}

/** The state matrix in items 3 and 4 of Example 7.2. */
export function fourthRoots(b: Scalar): Rows {
  const turns = [1, -1, complex(0, 1), complex(0, -1)];
  return turns.map((turn, i) =>
    turns.map((_, j) => (i === j ? times(turn, root(b, 4)) : Number(j === i + 1))),
  );
}

/** (7.4) */
export function doubleFactorSystem(b: Scalar): Rows {
  const gain = Math.sqrt(defect(b));
  return [
    ...fourthRoots(b).map((row, i) => [...row, i === 3 ? gain : 0, 0]),
    [gain, 0, 0, 0, negative(conjugate(b)), 0],
    [0, 0, 0, 0, 0, 1],
  ];
}

/** (8.1) */
export const firstSystem = (a: Scalar): Rows => [
  [root(a, 2), defect(a), 0, 0, 0],
  [0, negative(root(a, 2)), 1, 0, 0],
  [0, 0, 0, H, -H],
  [0, 0, 0, H, H],
  [1, 0, negative(conjugate(a)), 0, 0],
];

/** (8.2) with its two wrong entries corrected, unless they are given: (6, 7) and (8, 8), counting from 1. */
export function secondSystem({ a, b }: Poles, entries: { coupling?: Scalar; direct?: Scalar } = {}): Rows {
  const [gainA, gainB] = [a, b].map((pole) => Math.sqrt(defect(pole)));
  const through = times(-H, conjugate(b));
  const { coupling = gainA, direct = through } = entries;
  return [
    ...fourthRoots(b).map((row, i) => [...row, 0, 0, 0, ...(i === 3 ? [gainB * H, gainB * H] : [0, 0])]),
    [0, 0, 0, 0, root(a, 2), 1, 0, 0, 0],
    [0, 0, 0, 0, 0, negative(root(a, 2)), coupling, 0, 0],
    [0, 0, 0, 0, 0, 0, 0, H, -H],
    [gainB, 0, 0, 0, 0, 0, 0, direct, through],
    [0, 0, 0, 0, gainA, 0, negative(conjugate(a)), 0, 0],
  ];
}
