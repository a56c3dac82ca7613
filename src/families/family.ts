// A family of filters is the set of real solutions of some quadratic equations.
import { maxAbs, sum } from '../arrays.js';
import { ParameterError } from '../errors.js';
import { type Big, big, negate, toDouble } from '../precision/big.js';
import { type Linearized, PRECISE, refineFrom, solveFrom, type System } from './newton.js';
import {
  DOUBLES,
  type Entry,
  type Formula,
  independent,
  inDoubles,
  type Quadratic,
  type Ring,
  scaleOf,
  sumOf,
  valueOf,
  withFormulas,
} from './quadratics.js';

/** Lists and records with this at their leaves. */
export type Nested<Leaf> = Leaf | Nested<Leaf>[] | { [key: string]: Nested<Leaf> };

export interface FamilyDefinition<Member> {
  /** In the plural, for messages. */
  name: string;
  bands: number;
  unknowns: number;
  conditions: Quadratic[];
  /** Some conditions follow from the others, though not linearly. No member can then be enclosed. */
  isRedundant?: boolean;
  /** Further entries, past the unknowns. */
  derived?: Formula[];
  /** Where the entries stand in a member. */
  layout: Nested<Entry>;
  /** The member, from its layout in numbers. It may add what the equations leave open, or give undefined where it cannot. */
  member(laidOut: never): Member | undefined;
  /** Negating the unknowns gives another solution. Of the two, the member is that in which these have a positive sum. */
  positive: Entry[];
  /** The unknowns that keep their sign in that. */
  unsigned?: Entry[];
  /** The scalar low-pass filters, each with the sum rules that the conditions give it. */
  lowPasses: { taps: Entry[]; order: number }[];
  /** Where to look for a member, from `SHAPING + unknowns` numbers between -1 and 1. */
  start(drawn: readonly number[]): number[];
}

export interface Family<Member = unknown> extends Omit<FamilyDefinition<Member>, 'conditions'> {
  equations: Quadratic[];
  system: System;
}

/** A step of Newton's method costs the cube of this. */
const MOST_UNKNOWNS = 160;

/** To be called before the conditions are written out. */
export function requireUnknowns(count: number): void {
  if (count > MOST_UNKNOWNS) {
    throw new ParameterError(
      'taps',
      `leaves ${count} numbers to solve for, but at most ${MOST_UNKNOWNS} are supported. Ask for shorter filters.`,
    );
  }
}

export function family<Member>({ conditions, ...rest }: FamilyDefinition<Member>): Family<Member> {
  const equations = independent(rest.unknowns, conditions);
  const { unknowns, isRedundant } = rest;
  const linearized = inDoubles(unknowns, equations);
  return { ...rest, equations, system: (point) => ({ ...linearized(point), isRedundant }) };
}

export const EXTENDED: Ring<Big> = { ...PRECISE, whole: big, negate };

/** The system of a family, with its values from extended precision. */
export const linearizedPrecisely = ({ system, equations }: Family, point: readonly Big[]): Linearized => ({
  ...system(point.map(toDouble)),
  values: equations.map((equation) => toDouble(sumOf(EXTENDED, point, equation)) / scaleOf(equation)),
});

/** The layout of a family, with the value of each entry in its place. */
export function layOut<T, Leaf>(
  { layout, derived = [] }: Family,
  ring: Ring<T>,
  point: readonly T[],
  leaf: (value: T) => Leaf,
): Nested<Leaf> {
  const values = withFormulas(ring, point, derived);
  function filled(part: Nested<Entry>): Nested<Leaf> {
    if (typeof part === 'number') return leaf(valueOf(ring, values, part));
    if (Array.isArray(part)) return part.map(filled);
    return Object.fromEntries(Object.entries(part).map(([key, inner]) => [key, filled(inner)]));
  }
  return filled(layout);
}

export const memberAt = <Member>(of: Family<Member>, point: readonly number[]): Member | undefined =>
  of.member(layOut(of, DOUBLES, point, (value) => value) as never);

/** A residual that leaves a point exact to doubles at any condition number that they can handle. */
const EXACT_IN_DOUBLES = 1e-34;

function solutionFrom(of: Family, start: readonly number[], held: readonly number[]): number[] | undefined {
  const found = solveFrom(of.system, start, held);
  if (!found || found.isAtRest) return found?.point;
  const linearize = (point: readonly Big[]) => linearizedPrecisely(of, point);
  return refineFrom(linearize, found.point.map(big), held, EXACT_IN_DOUBLES)?.map(toDouble);
}

/** An unknown below this share of the largest is tried as an exact zero. */
const FAINT = 1e-13;

/**
 * The point of the family to which a start leads, if it leads to one. The last tap of an odd length, for one, is
 * exactly zero there, and not the rounding that Newton's method leaves of it.
 */
export function projectOnto(
  of: Family,
  start: readonly number[],
  held: readonly number[] = [],
): number[] | undefined {
  const found = solutionFrom(of, start, held);
  if (!found) return undefined;
  const floor = FAINT * maxAbs(found);
  const cleared = found.map((value) => (Math.abs(value) < floor ? 0 : value));
  const zeros = cleared.flatMap((value, at) => (value === 0 ? at : []));
  const point = (zeros.length > 0 && solutionFrom(of, cleared, [...held, ...zeros])) || found;
  const isNegative = sum(of.positive.map((entry) => valueOf(DOUBLES, point, entry))) < 0;
  return isNegative ? point.map((value, at) => (of.unsigned?.includes(at + 1) ? value : 0 - value)) : point;
}
