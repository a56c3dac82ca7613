// What a hunt may know of a draw, and change in it, beyond the choices of fast-check.
import type fc from 'fast-check';
import type { Family } from '../src/families/family.js';

/** Where a list of numbers may move: within a range, or on a family. */
export type Space = { min: number; max: number } | { family: Family };

/** The source of a hunt's choices also takes each list of numbers that is drawn, and may give others in its place. */
export interface Placer {
  place(space: Space, draw: () => number[]): number[];
}

export const placed = (random: fc.Random, space: Space, draw: () => number[]): number[] =>
  (random as Partial<Placer>).place?.(space, draw) ?? draw();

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
