// The worked examples of sections 4 and 5, as parameters of `constructCharina`. All have two bands. The paper's
// U is the adjoint of `unitary`, which is F(1).
import type { CharinaParameters, Rows } from '../documents.js';
import { ParameterError } from '../errors.js';
import { adjoint } from '../linalg/arithmetic.js';
import { fromRows, toRows } from '../linalg/matrix.js';

const HALF_ROOT = Math.SQRT1_2;

export function requireBetween(name: string, value: number, min: number, max: number): void {
  if (!(Number.isFinite(value) && value >= min && value <= max))
    throw new ParameterError(name, `must be a number from ${min} to ${max}, but is ${value}.`);
}

/** The unit vector onto which B_+ (sign 1) or B_- (sign -1) of (24) projects. */
function line(b: number, sign: number, name = 'b'): number[] {
  requireBetween(name, b, 0, 1);
  if (sign !== 1 && sign !== -1) throw new ParameterError('sign', `must be 1 or -1, but is ${sign}.`);
  return [Math.sqrt(b), sign * Math.sqrt(1 - b) + 0];
}

/** Every real scalar wavelet on [0, 3], by (24). b = 1 gives Haar and b = 3/4 gives D4, reversed for sign 1. */
export const fourTapFamily = (b: number, sign = -1): CharinaParameters => ({
  bands: 2,
  multiplicity: 1,
  projections: [[line(b, sign)]],
});

/** The first full-rank family of section 4.1.1. Only b1 = b2 = 1/4 has two sum rules. */
export function firstFullRankFamily(b1: number, b2: number): CharinaParameters {
  const [outer, inner] = [line(b1, 1, 'b1'), line(b2, 1, 'b2')];
  const span = [
    [outer[1], 0, 0, outer[0]],
    [0, inner[1], inner[0], 0],
  ];
  return { bands: 2, multiplicity: 2, projections: [span] };
}

/** The second full-rank family of section 4.1.1. */
export function secondFullRankFamily(b: number): CharinaParameters {
  requireBetween('b', b, -1, 1);
  const span = [
    [1, 0, 0, 0],
    [0, (b + 1) / 2, (b - 1) / 2, -Math.sqrt(((1 - b) * (1 + b)) / 2)],
  ];
  return { bands: 2, multiplicity: 2, projections: [span] };
}

/** A multiwavelet on [0, 2], by (26). Without the paper's U it has full rank. */
export const threeTapFamily = (b: number, sign = -1, paperUnitary?: Rows): CharinaParameters => ({
  bands: 2,
  multiplicity: 2,
  projections: [[[...line(b, sign), 0, 0]]],
  ...(paperUnitary && { unitary: toRows(adjoint(fromRows(paperUnitary))) }),
});

/** The U of section 4.1.2 for one symmetric and one antisymmetric scaling function: rank one, v = (1, 0). */
export function symmetricUnitary(l: number): number[][] {
  requireBetween('l', l, -1, 1);
  const rest = Math.sqrt((1 - l) * (1 + l));
  return [
    [HALF_ROOT, 0, HALF_ROOT, 0],
    [0, l, 0, rest],
    [-HALF_ROOT, 0, HALF_ROOT, 0],
    [0, -rest, 0, l],
  ];
}

/** The values of l for which the root J^- in `balancedUnitary` is real. */
export const BALANCED_RANGE = { min: (HALF_ROOT - 1) / 2, max: (HALF_ROOT + 1) / 2 } as const;

/**
 * The U of section 4.1.2 that preserves constants: rank one, v = (1, 1). It is the corrected matrix, with
 * J^+ = |2 sqrt(2) l - 1| cancelled from the last row so that no value of l divides by zero.
 */
export function balancedUnitary(l: number): number[][] {
  requireBetween('l', l, BALANCED_RANGE.min, BALANCED_RANGE.max);
  const offset = 2 * Math.SQRT2 * l - 1;
  const plus = Math.abs(offset);
  const minus = Math.sqrt(Math.max(0, 2 - offset ** 2));
  const [large, small] = [(HALF_ROOT * (1 + minus)) / 2, (HALF_ROOT * (1 - minus)) / 2];
  const corner = offset > 0 ? minus / 2 : -minus / 2;
  return [
    [l, HALF_ROOT - l, large, small],
    [HALF_ROOT - l, l, small, large],
    [-0.5, -0.5, 0.5, 0.5],
    [corner, -corner, -plus / 2, plus / 2],
  ];
}

/** The l of the Lebrun-Vetterli multiwavelet. */
export const LEBRUN_VETTERLI = (Math.SQRT2 / 8) * (2 - Math.sqrt(7));

const EXAMPLES = {
  haar: () => fourTapFamily(1),
  d4: () => fourTapFamily(3 / 4),
  d6: (): CharinaParameters => ({
    bands: 2,
    multiplicity: 1,
    projections: [[line(5 / 4 - Math.sqrt(10) / 8, -1)], [line(Math.sqrt(10) / 8, -1)]],
  }),
  'full-rank-d4': () => firstFullRankFamily(1 / 4, 1 / 4),
  'chui-lian': () => threeTapFamily(1 / 2, -1, symmetricUnitary(-Math.sqrt(14) / 4)),
  'lebrun-vetterli': () => threeTapFamily(1, -1, balancedUnitary(LEBRUN_VETTERLI)),
};

export type CharinaExample = keyof typeof EXAMPLES;

export const CHARINA_EXAMPLES = Object.keys(EXAMPLES) as CharinaExample[];

/** The parameters of a named example. Haar and Lebrun-Vetterli have zero taps where the paper's do. */
export function charinaExample(name: CharinaExample): CharinaParameters {
  if (!CHARINA_EXAMPLES.includes(name))
    throw new ParameterError('name', `must be one of ${CHARINA_EXAMPLES.join(', ')}, but is ${name}.`);
  return EXAMPLES[name]();
}
