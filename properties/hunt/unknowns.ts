// A drawn member of a family, or an input that meets constraints, is only a rounded one. Confirming and proving both
// solve for an exact one beside it. This says which numbers of the input they may move.
import { membershipOf } from '../../generators/placement.js';
import { type Family, layOut } from '../../src/families/family.js';
import type { Ring } from '../../src/families/quadratics.js';
import { isRecord } from './input.js';
import { isRounded } from './precision/operators.js';

/** The unknowns of a family, from place `first` on. */
export interface Block {
  family: Family;
  first: number;
}

/** What stays put while the rest is solved for, in the order tried: round numbers, then only zeros, then nothing. */
export const HOLDS: ((value: number) => boolean)[] = [
  (value) => !isRounded(value),
  (value) => value === 0,
  () => false,
];

function mapParts(value: unknown, change: (part: unknown, key: string | number) => unknown): unknown {
  if (Array.isArray(value)) return value.map(change);
  if (!isRecord(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, change(part, key)]));
}

export interface Rebuilding<T, Leaf> {
  ring: Ring<T>;
  leaf(value: T): Leaf;
  /** Stands for a number that a member holds and its equations do not fix, as the wavelets of a multiwavelet. */
  open(value: number): unknown;
}

export class Unknowns {
  /** The value of each in doubles. */
  readonly start: number[] = [];
  private readonly members = new Map<unknown, Block>();
  /** The place of each number outside the members. Equal numbers are one unknown. */
  private readonly loose = new Map<number, number>();

  constructor(
    private readonly input: unknown,
    isLoose: (value: number) => boolean,
  ) {
    const visit = (value: unknown): void => {
      const membership = membershipOf(value);
      if (!membership) mapParts(value, visit);
      if (membership && !this.members.has(value)) {
        this.members.set(value, { family: membership.family, first: this.start.length });
        this.start.push(...membership.point);
      } else if (typeof value === 'number' && isLoose(value) && !this.loose.has(value))
        this.loose.set(value, this.start.push(value) - 1);
    };
    visit(input);
  }

  get blocks(): Block[] {
    return [...this.members.values()];
  }

  /** The input with other values for the unknowns. `onMember` gets the layout of each member. */
  inputAt<T, Leaf>(
    point: readonly T[],
    { ring, leaf, open }: Rebuilding<T, Leaf>,
    onMember?: (family: Family, member: unknown) => void,
  ): unknown {
    const opened = (value: unknown): unknown =>
      typeof value === 'number' ? open(value) : mapParts(value, opened);
    /** A number beside the filters, such as the dilation, is no part of the layout and stays. */
    function overlay(value: unknown, exact: unknown): unknown {
      if (typeof value === 'number') return exact ?? value;
      if (exact === undefined) return opened(value);
      return mapParts(value, (part, key) => overlay(part, Reflect.get(exact as object, key)));
    }
    const leaves = new Map([...this.loose].map(([value, at]) => [value, leaf(point[at])]));
    const visit = (value: unknown): unknown => {
      const block = this.members.get(value);
      if (!block) return typeof value === 'number' ? (leaves.get(value) ?? value) : mapParts(value, visit);
      const member = overlay(value, layOut(block.family, ring, partOf(block, point), leaf));
      onMember?.(block.family, member);
      return member;
    };
    return visit(this.input);
  }
}

export const partOf = <T>({ family, first }: Block, point: readonly T[]): T[] =>
  point.slice(first, first + family.unknowns);
