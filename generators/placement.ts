// What a hunt may know of a draw, and change in it, beyond the choices of fast-check.
import type * as fc from 'fast-check';
import type { Family } from '../src/families/family.js';

/** Where a list of numbers may move: within a range, or on a family. */
export type Space = { min: number; max: number } | { family: Family };

/** From a list that is wished for, if there is one, to the list that is drawn: the nearest in the space. */
export type Settle = (wish?: readonly number[]) => number[];

/** The source of a hunt's choices also hears of each list of numbers that is drawn, and may wish for another. */
export interface Placer {
  place(space: Space, settle: Settle): number[];
}

export const placed = (random: fc.Random, space: Space, settle: Settle): number[] =>
  (random as Partial<Placer>).place?.(space, settle) ?? settle();

/** The solution of a family's equations that a drawn value stands for. */
export interface Membership {
  family: Family;
  point: readonly number[];
  /** The value as it was drawn, since a `map` may change it in place. */
  json: string;
}

const memberships = new WeakMap<object, Membership>();

export function enrol<Member extends object>(
  member: Member,
  family: Family,
  point: readonly number[],
): Member {
  memberships.set(member, { family, point, json: JSON.stringify(member) });
  return member;
}

/** Undefined for any other value, even for a copy. */
export function membershipOf(value: unknown): Membership | undefined {
  const found = typeof value === 'object' && value !== null ? memberships.get(value) : undefined;
  return found && found.json === JSON.stringify(value) ? found : undefined;
}
