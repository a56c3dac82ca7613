// A proof that an input violates a conjecture: an exact input is enclosed, and the conjecture is run on the enclosure.
import { maxAbs } from '../../../src/arrays.js';
import type { Proof } from '../../../src/documents.js';
import { messageOf } from '../../../src/errors.js';
import type { Family } from '../../../src/families/family.js';
import { sumOf } from '../../../src/families/quadratics.js';
import * as on from '../../../src/intervals/interval.js';
import { decimal, type Interval, NoEnclosure } from '../../../src/intervals/interval.js';
import { constant, type Jet, JETS } from '../../../src/intervals/jet.js';
import { encloseSolution } from '../../../src/intervals/krawczyk.js';
import { RunStopped } from '../../engine/signals.js';
import { type Conjecture, constraintValues, measureOf } from '../conjecture.js';
import { isRounded } from '../precision/operators.js';
import { HOLDS, partOf, Unknowns } from '../unknowns.js';
import { Enclosed, intervalOf, jetOf, negative, type Real, realOf } from './enclosed.js';
import { withGuardedNatives } from './natives.js';
import { IntervalRuntime } from './runtime.js';

/** Loads a module afresh, with its operators given to a runtime, and gives its default export. */
export type Provable<Export = Conjecture> = (runtime: IntervalRuntime) => Export;

export type Attempt<Shown> = { proof: Shown } | { obstacle: string };

/** Does some work, or names what stops it. */
export async function attempt<Shown>(work: () => Promise<Shown>): Promise<Attempt<Shown>> {
  NoEnclosure.latest = undefined;
  try {
    const proof = await work();
    if (NoEnclosure.latest) throw NoEnclosure.latest;
    return { proof };
  } catch (error) {
    if (error instanceof RunStopped) throw error;
    const message = messageOf(error).replace(/\.$/, '');
    return { obstacle: error instanceof NoEnclosure ? message : `the run in intervals fails (${message})` };
  }
}

/** Loads a module, and does some work on it in interval arithmetic. */
export const inIntervals = <Export, Shown>(
  provable: Provable<Export>,
  tick: () => void,
  work: (loaded: Export, runtime: IntervalRuntime) => Promise<Shown>,
): Promise<Shown> =>
  withGuardedNatives(() => {
    NoEnclosure.latest = undefined;
    const runtime = new IntervalRuntime(tick);
    const loaded = provable(runtime);
    if (NoEnclosure.latest) throw NoEnclosure.latest;
    runtime.isLoading = false;
    return work(loaded, runtime);
  });

/** The digits to which an enclosure is stored. */
export const SHOWN_DIGITS = 12;

const EXACTLY = {
  ring: JETS,
  leaf: realOf,
  open: () => new Enclosed('the wavelets that complete a multiwavelet have no enclosure'),
};

function encloseUnknowns(unknowns: Unknowns, claim: Conjecture): Interval[] {
  const { start, blocks } = unknowns;
  if (blocks.some(({ family }) => family.isRedundant))
    throw new NoEnclosure('the equations of this family are redundant, so no member has an enclosure');
  function equations(point: Jet[]): Jet[] {
    const own = blocks.flatMap((block) => {
      const part = partOf(block, point);
      return block.family.equations.map((equation) => sumOf(JETS, part, equation));
    });
    const stated = claim.constraints?.(unknowns.inputAt(point, EXACTLY)) ?? [];
    return [...own, ...constraintValues(stated).map(jetOf)];
  }
  for (const isHeld of HOLDS) {
    const box = encloseSolution(equations, start.map(decimal), (at) => isHeld(start[at]));
    if (box) return box;
  }
  throw new NoEnclosure(
    claim.constraints
      ? 'the constraints are dependent or singular here, so no exact input has an enclosure'
      : 'the family is singular here, so no exact member has an enclosure',
  );
}

/** The low-pass filters of a member, in the order of its family's list. */
function lowPassesOf(member: unknown): Real[][] {
  if (Array.isArray(member)) return [member];
  const { analysis, synthesis = [] } = member as Record<string, Real[][]>;
  return [analysis[0], synthesis[0]];
}

export interface Goal {
  /** The numbers that the generator drew as they are. Any other long number may be a rounded result. */
  drawn: ReadonlySet<number>;
  /** What the margin must be below. */
  below: number;
}

export function prove(
  provable: Provable,
  input: unknown,
  goal: Goal,
  tick: () => void,
): Promise<Attempt<Proof>> {
  const unknowns = new Unknowns(input, (value) => isRounded(value) && goal.drawn.has(value));
  async function work(claim: Conjecture, { known }: IntervalRuntime): Promise<Proof> {
    const box = encloseUnknowns(unknowns, claim);
    const note = ({ lowPasses, bands }: Family, member: unknown) =>
      lowPasses.forEach(({ order }, k) => known.note(lowPassesOf(member)[k], bands, order));
    const exact = unknowns.inputAt(box.map(constant), EXACTLY, note);
    const moves = box.map(
      (value, at) => on.outward(on.abs(on.subtract(value, decimal(unknowns.start[at]))), 1)[1],
    );
    const isMoved = unknowns.blocks.length > 0 || claim.constraints !== undefined;
    const distance = isMoved ? { distance: maxAbs(moves) } : {};
    if (claim.given && (await claim.given(exact)) !== true)
      throw new NoEnclosure('the exact input fails the precondition');
    const name = measureOf(claim);
    if (!name) {
      if ((await claim.holds?.(exact)) === false) return distance;
      throw new NoEnclosure('the conjecture holds at the exact input');
    }
    const value = (await claim[name]?.(exact)) as Real;
    const enclosure = on.outward(intervalOf(value, name), SHOWN_DIGITS);
    if (on.isBelow(intervalOf(name === 'maximize' ? negative(value) : value, name), decimal(goal.below)))
      return { enclosure, ...distance };
    throw new NoEnclosure(`the enclosure of \`${name}\` is from ${enclosure.join(' to ')}`);
  }
  return attempt(() => inIntervals(provable, tick, work));
}
