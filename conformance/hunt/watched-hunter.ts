import type fc from 'fast-check';
import { RunStopped } from '../../properties/engine/signals.js';
import type { Conjecture } from '../../properties/hunt/conjecture.js';
import type { Draw } from '../../properties/hunt/draw.js';
import { evaluate } from '../../properties/hunt/evaluate.js';
import type { Hunter, Rerun } from '../../properties/hunt/hunter.js';
import { copyInput, inputText } from '../../properties/hunt/input.js';
import type { Rebuilt } from '../../properties/hunt/precision/confirm.js';
import { messageOf, WavecheckError } from '../../src/errors.js';
import { listen } from '../../src/verdict/doubt.js';
import type { Linked } from './bundle.js';
import { type Pulse, STAGE, STOP } from './jobs.js';
import { placeOf } from './load.js';

const sentence = (error: unknown): string => messageOf(error).replace(/\.$/, '');

/** Runs the user's code so that the supervisor sees each step, and each error says where it arose. */
export class WatchedHunter implements Hunter {
  readonly conjecture: Conjecture;
  /** The request to stop that applies now. Shrinking goes on when only the search is stopped. */
  stopsAt: number = STOP.searching;
  onCase?: () => void;
  private rebuilt?: Promise<Rebuilt>;

  constructor(
    private readonly source: Linked,
    claim: Conjecture,
    private readonly pulse: Pulse,
  ) {
    const { generator } = claim;
    const watched: Pick<fc.Arbitrary<unknown>, 'generate' | 'shrink'> = {
      generate: (random, bias) => this.generating(() => generator.generate(random, bias)),
      shrink: (value, context) => this.generating(() => generator.shrink(value, context)),
    };
    this.conjecture = Object.assign(Object.create(claim), { generator: watched });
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

  async marginAt(input: unknown): Promise<number | undefined> {
    this.step(STAGE.conjecture);
    try {
      return await evaluate(this.conjecture, copyInput(input));
    } catch (error) {
      const isAnswer = error instanceof WavecheckError && /^`\w+` returned/.test(error.message);
      const problem = isAnswer
        ? error.message
        : `the conjecture threw: ${sentence(error)}. Mend it, or exclude the input with \`given\`.`;
      throw new WavecheckError(`${placeOf(this.source, error)}: ${problem}\n  input: ${inputText(input)}`, {
        cause: error,
      });
    }
  }

  measure(draw: Draw): Promise<number | undefined> {
    this.onCase?.();
    this.pulse.recipe = draw;
    return this.marginAt(draw.value.value);
  }

  async confirm(input: unknown, margin: number): Promise<Rerun> {
    const tick = () => this.step(STAGE.confirming, STOP.everything);
    tick();
    const { confirm } = await import('../../properties/hunt/precision/confirm.js');
    this.rebuilt ??= import('./rebuild.js').then(({ rebuild }) => rebuild(this.source));
    const rerun = await this.rebuilt.then(
      (rebuilt) => confirm(rebuilt, input, margin, tick),
      (error): Rerun => ({ outcome: 'unconfirmed', reason: sentence(error) }),
    );
    const reason = rerun.outcome === 'unconfirmed' && (await this.doubtAt(input));
    return reason ? { outcome: 'undecided', reason } : rerun;
  }

  /** The first doubt in doubles, which is all there is to go by where extended precision cannot run. */
  private async doubtAt(input: unknown): Promise<string | undefined> {
    const doubts: string[] = [];
    const earlier = listen({ doubt: (reason) => doubts.push(reason) });
    await evaluate(this.conjecture, copyInput(input))
      .catch(() => undefined)
      .finally(() => listen(earlier));
    return doubts[0];
  }
}
