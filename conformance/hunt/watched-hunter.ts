import type * as fc from 'fast-check';
import { RunStopped } from '../../properties/engine/signals.js';
import type { Conjecture } from '../../properties/hunt/conjecture.js';
import { constrained } from '../../properties/hunt/constraints.js';
import type { Draw, Placement } from '../../properties/hunt/draw.js';
import { constraintsAt, evaluate } from '../../properties/hunt/evaluate.js';
import type { Hunter, Rerun } from '../../properties/hunt/hunter.js';
import { copyInput, inputText } from '../../properties/hunt/input.js';
import type { Rebuilt } from '../../properties/hunt/precision/confirm.js';
import type { Provable } from '../../properties/hunt/proof/prove.js';
import type { Confirmation } from '../../src/documents.js';
import { messageOf, ParameterError, WavecheckError } from '../../src/errors.js';
import { remember } from '../../src/remember.js';
import { listen } from '../../src/verdict/doubt.js';
import type { Linked, Source } from './bundle.js';
import { type Pulse, STAGE, STOP } from './jobs.js';
import { placeOf } from './load.js';

const sentence = (error: unknown): string => messageOf(error).replace(/\.$/, '');

/** The conjecture for extended precision and for proofs. Most hunts need neither. */
interface Rebuilds {
  extended(): Promise<Rebuilt>;
  exact(): Promise<Provable>;
}

export const rebuildsOf = (source: Source): Rebuilds => ({
  extended: remember(1, async () => (await import('./rebuild.js')).rebuild(source)),
  exact: remember(1, async () => (await import('./rebuild-exactly.js')).rebuildExactly<Conjecture>(source)),
});

const MOST_REFUSALS = 100;

interface Confirmed {
  draw: { value: { value: unknown }; placements: Placement[] };
  confirmation: Confirmation;
}

/** Runs the user's code so that the supervisor sees each step, and each error says where it arose. */
export class WatchedHunter implements Hunter {
  readonly conjecture: Conjecture;
  /** The request to stop that applies now. Shrinking goes on when only the search is stopped. */
  stopsAt: number = STOP.searching;
  onCase?: () => void;
  /** Of the constraints, before they first gave an answer. */
  private refusals = 0;

  constructor(
    private readonly source: Linked,
    claim: Conjecture,
    private readonly pulse: Pulse,
    private readonly rebuilds: Rebuilds,
  ) {
    const { generator } = claim;
    const watched: Pick<fc.Arbitrary<unknown>, 'generate' | 'shrink'> = {
      generate: (random, bias) => this.generating(() => generator.generate(random, bias)),
      shrink: (value, context) => this.generating(() => generator.shrink(value, context)),
    };
    this.conjecture = Object.assign(Object.create(claim), {
      generator: claim.constraints ? constrained(watched, (input) => this.constraintsAt(input)) : watched,
    });
  }

  private step(stage: number, stopsAt = this.stopsAt): void {
    this.pulse.beat(stage);
    if (this.pulse.get('stop') >= stopsAt) throw new RunStopped();
  }

  private generating<T>(work: () => T): T {
    this.step(STAGE.generator);
    try {
      return work();
    } catch (error) {
      throw new WavecheckError(`${placeOf(this.source, error)}: the generator failed: ${sentence(error)}.`);
    }
  }

  private failure(error: unknown, input: unknown): WavecheckError {
    const isAnswer = error instanceof WavecheckError && /^`\w+` returned/.test(error.message);
    const problem = isAnswer
      ? error.message
      : `the conjecture threw: ${sentence(error)}. Mend it, or exclude the input with \`given\`.`;
    return new WavecheckError(`${placeOf(this.source, error)}: ${problem}\n  input: ${inputText(input)}`, {
      cause: error,
    });
  }

  async marginAt(input: unknown): Promise<number | undefined> {
    this.step(STAGE.conjecture);
    try {
      return await evaluate(this.conjecture, copyInput(input));
    } catch (error) {
      throw this.failure(error, input);
    }
  }

  /** A projection may pass where a construction is singular. If that is all it meets, the refusal is the user's to see. */
  private constraintsAt(input: unknown): number[] | undefined {
    this.step(STAGE.generator);
    try {
      const values = constraintsAt(this.conjecture, copyInput(input));
      this.refusals = -Infinity;
      return values;
    } catch (error) {
      if (error instanceof ParameterError && ++this.refusals < MOST_REFUSALS) return undefined;
      throw this.failure(error, input);
    }
  }

  measure(draw: Draw): Promise<number | undefined> {
    this.onCase?.();
    this.pulse.recipe = draw;
    return this.marginAt(draw.value.value);
  }

  private readonly tick = () => this.step(STAGE.confirming, STOP.everything);

  async confirm(input: unknown, margin: number, below?: number): Promise<Rerun> {
    this.tick();
    const { confirm } = await import('../../properties/hunt/precision/confirm.js');
    const rerun = await this.rebuilds.extended().then(
      (rebuilt) => confirm(rebuilt, input, margin, this.tick, below),
      (error): Rerun => ({ outcome: 'unconfirmed', reason: sentence(error) }),
    );
    const reason = rerun.outcome === 'unconfirmed' && (await this.doubtAt(input));
    return reason ? { outcome: 'undecided', reason } : rerun;
  }

  /** The confirmation, raised to a proof or with what stands in the way of one. */
  async prove({ draw, confirmation }: Confirmed, below = 0): Promise<Confirmation> {
    if (confirmation.outcome !== 'confirmed') return confirmation;
    const drawn = new Set(draw.placements.flatMap(({ space, values }) => ('family' in space ? [] : values)));
    try {
      this.tick();
      const { prove } = await import('../../properties/hunt/proof/prove.js');
      const attempt = await prove(await this.rebuilds.exact(), draw.value.value, { drawn, below }, this.tick);
      return {
        ...confirmation,
        ...('proof' in attempt ? { outcome: 'proved', ...attempt } : { reason: attempt.obstacle }),
      };
    } catch (error) {
      return { ...confirmation, reason: error instanceof RunStopped ? 'the time ran out' : sentence(error) };
    }
  }

  /** The first doubt in doubles, which is all there is to go by where extended precision cannot run. */
  async doubtAt(input: unknown): Promise<string | undefined> {
    const doubts: string[] = [];
    const earlier = listen({ doubt: (reason) => doubts.push(reason) });
    await evaluate(this.conjecture, copyInput(input))
      .catch(() => undefined)
      .finally(() => listen(earlier));
    return doubts[0];
  }
}
