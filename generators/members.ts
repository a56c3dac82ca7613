// Draws a start, and projects it onto a family. A member is its own projection, so all are reached; and near starts
// give near members, except where two parts of the family are equally far.
import * as fc from 'fast-check';
import { WavecheckError } from '../src/errors.js';
import { type Family, memberAt, projectOnto } from '../src/families/family.js';
import { tangents } from '../src/families/newton.js';
import { SHAPING } from '../src/families/start.js';
import { enrol, placed } from './placement.js';
import { drawReals } from './real.js';
import { type Shrinks, shrinksOf } from './shrinks.js';

/** A start that leads nowhere is stirred this many times. */
const MOST_STARTS = 300;

/** Shrinking rounds an unknown to at most this many digits. */
const MOST_DIGITS = 8;

/** One biased draw in so many is from a degenerate part of its family, which gets this many starts. */
const DEGENERATE = { share: 3, starts: 3 };

/** A family, and the parts of it that have measure zero and are families themselves. */
export interface Size<Member> {
  family: Family<Member>;
  degenerate?: () => Family<Member>[];
}

interface Context<Member> {
  size: number;
  family: Family<Member>;
  drawn: number[];
  point: number[];
  /** The unknowns that shrinking has made round. */
  held: number[];
}

/** Other numbers in the same range, which are far from the given ones and yet move with them. */
const stirred = (drawn: readonly number[], turn: number): number[] =>
  drawn.map((value, i) => (turn === 0 ? value : Math.sin(value + turn * (i + 1.5) ** 2)));

class Members<Member extends object> extends fc.Arbitrary<Member> {
  private readonly longest: number;
  /** The last member that was made, as that may be costly. */
  private latest?: { point: number[]; member: Member | undefined };

  constructor(private readonly sizes: readonly Size<Member>[]) {
    super();
    this.longest = SHAPING + Math.max(...sizes.map(({ family }) => family.unknowns));
  }

  private memberAt(family: Family<Member>, point: number[]): Member | undefined {
    if (this.latest?.point !== point) this.latest = { point, member: memberAt(family, point) };
    return this.latest.member;
  }

  private from(family: Family<Member>, start: readonly number[]): number[] | undefined {
    const point = projectOnto(family, start);
    return point && this.memberAt(family, point) && point;
  }

  private seek(family: Family<Member>, drawn: readonly number[], starts: number): number[] | undefined {
    for (let turn = 0; turn < starts; turn++) {
      const point = this.from(family, family.start(stirred(drawn, turn)));
      if (point) return point;
    }
    return undefined;
  }

  private find(family: Family<Member>, drawn: readonly number[]): number[] {
    const point = this.seek(family, drawn, MOST_STARTS);
    if (point) return point;
    throw new WavecheckError(
      `there seem to be no ${family.name}: none was found from ${MOST_STARTS} starts. Raise taps, or ask for less.`,
    );
  }

  private valueAt(context: Context<Member>): fc.Value<Member> | undefined {
    const { family, point } = context;
    const member = this.memberAt(family, point);
    this.latest = undefined;
    return member && new fc.Value(enrol(member, family, point), context);
  }

  generate(random: fc.Random, bias: number | undefined): fc.Value<Member> {
    const size = this.sizes.length > 1 ? random.nextInt(0, this.sizes.length - 1) : 0;
    const parts = (bias !== undefined && this.sizes[size].degenerate?.()) || [];
    const part =
      parts.length > 0
        ? parts[DEGENERATE.share * parts.length - random.nextInt(1, DEGENERATE.share * parts.length)]
        : undefined;
    const drawn = drawReals(random, bias, this.longest, -1, 1);
    const special = part && this.seek(part, drawn, DEGENERATE.starts);
    const family = special ? part : this.sizes[size].family;
    const point = placed(
      random,
      { family },
      (wish) =>
        (wish?.length === family.unknowns && this.from(family, wish)) ||
        (special ?? this.find(family, drawn)),
    );
    return this.valueAt({ size, family, drawn, point, held: [] }) as fc.Value<Member>;
  }

  canShrinkWithoutContext(value: unknown): value is Member {
    void value;
    return false;
  }

  /** Smaller sizes come first. Then one more unknown is made round, for as long as the others can follow. */
  private *candidates({ size, family, drawn, point, held }: Context<Member>): Generator<Context<Member>> {
    for (const [smaller, { family }] of this.sizes.slice(0, size).entries())
      yield { size: smaller, family, drawn, point: this.find(family, drawn), held: [] };
    const here = family.system(point);
    const axes = held.map((at) => point.map((_, i) => Number(i === at)));
    const free = tangents({ ...here, gradients: [...here.gradients, ...axes] }, point.length);
    const movable = point.flatMap((_, at) => (free.some((along) => Math.abs(along[at]) > 1e-3) ? at : []));
    for (let digits = 0; digits <= MOST_DIGITS; digits++) {
      for (const at of movable) {
        const round = digits === 0 ? 0 : Number(point[at].toPrecision(digits));
        const moved = projectOnto(family, point.with(at, round), [...held, at]);
        if (moved) yield { size, family, drawn, point: moved, held: [...held, at] };
      }
    }
  }

  private *smaller(context?: Context<Member>): Generator<fc.Value<Member>> {
    for (const next of context ? this.candidates(context) : []) {
      const value = this.valueAt(next);
      if (value) yield value;
    }
  }

  shrink(_: Member, context: unknown): Shrinks<Member> {
    return shrinksOf(this.smaller(context as Context<Member> | undefined));
  }
}

/** The members of some families, which are listed from the smallest. */
export const membersOf = <Member extends object>(sizes: readonly Size<Member>[]): fc.Arbitrary<Member> =>
  new Members(sizes);
