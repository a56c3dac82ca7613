// Draws a start, and projects it onto a family. A member is its own projection, so all are reached; and near starts
// give near members, except where two parts of the family are equally far.
import fc from 'fast-check';
import { WavecheckError } from '../src/errors.js';
import { type Family, memberAt, projectOnto } from '../src/families/family.js';
import { tangents } from '../src/families/newton.js';
import { SHAPING } from '../src/families/start.js';
import { enrol, placed } from './placement.js';
import { drawReals } from './real.js';

/** A start that leads nowhere is stirred this many times. */
const MOST_STARTS = 300;

/** Shrinking rounds an unknown to at most this many digits. */
const MOST_DIGITS = 8;

interface Context {
  size: number;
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

  constructor(private readonly families: readonly Family<Member>[]) {
    super();
    this.longest = SHAPING + Math.max(...families.map(({ unknowns }) => unknowns));
  }

  private memberAt(family: Family<Member>, point: number[]): Member | undefined {
    if (this.latest?.point !== point) this.latest = { point, member: memberAt(family, point) };
    return this.latest.member;
  }

  private find(family: Family<Member>, drawn: readonly number[]): number[] {
    for (let turn = 0; turn < MOST_STARTS; turn++) {
      const point = projectOnto(family, family.start(stirred(drawn, turn)));
      if (point && this.memberAt(family, point)) return point;
    }
    throw new WavecheckError(
      `there seem to be no ${family.name}: none was found from ${MOST_STARTS} starts. Raise taps, or ask for less.`,
    );
  }

  private valueAt(context: Context): fc.Value<Member> | undefined {
    const family = this.families[context.size];
    const member = this.memberAt(family, context.point);
    this.latest = undefined;
    return member && new fc.Value(enrol(member, family, context.point), context);
  }

  generate(random: fc.Random, bias: number | undefined): fc.Value<Member> {
    const size = this.families.length > 1 ? random.nextInt(0, this.families.length - 1) : 0;
    const family = this.families[size];
    const drawn = drawReals(random, bias, this.longest, -1, 1);
    const at = (point: number[]) => this.valueAt({ size, drawn, point, held: [] });
    const find = () => this.find(family, drawn);
    return at(placed(random, { family }, find)) ?? (at(find()) as fc.Value<Member>);
  }

  canShrinkWithoutContext(value: unknown): value is Member {
    void value;
    return false;
  }

  /** Smaller sizes come first. Then one more unknown is made round, for as long as the others can follow. */
  private *candidates({ size, drawn, point, held }: Context): Generator<Context> {
    for (let smaller = 0; smaller < size; smaller++)
      yield { size: smaller, drawn, point: this.find(this.families[smaller], drawn), held: [] };
    const family = this.families[size];
    const here = family.system(point);
    const axes = held.map((at) => point.map((_, i) => Number(i === at)));
    const free = tangents({ ...here, gradients: [...here.gradients, ...axes] }, point.length);
    const movable = point.flatMap((_, at) => (free.some((along) => Math.abs(along[at]) > 1e-3) ? at : []));
    for (let digits = 0; digits <= MOST_DIGITS; digits++) {
      for (const at of movable) {
        const round = digits === 0 ? 0 : Number(point[at].toPrecision(digits));
        const moved = projectOnto(family, point.with(at, round), [...held, at]);
        if (moved) yield { size, drawn, point: moved, held: [...held, at] };
      }
    }
  }

  shrink(_: Member, context: unknown): fc.Stream<fc.Value<Member>> {
    if (context === undefined) return fc.Stream.nil();
    return fc
      .stream(this.candidates(context as Context))
      .map((next) => this.valueAt(next))
      .filter((value) => value !== undefined);
  }
}

/** The members of some families, which are listed from the smallest. */
export const membersOf = <Member extends object>(families: readonly Family<Member>[]): fc.Arbitrary<Member> =>
  new Members(families);
