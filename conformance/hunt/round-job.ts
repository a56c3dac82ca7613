// One round in a thread, from the first draw to the finding that is stored.
import { RunStopped } from '../../properties/engine/signals.js';
import { copyInput, inputSize, inputText, isJson } from '../../properties/hunt/input.js';
import type { Violation } from '../../properties/hunt/hunter.js';
import { isRounded } from '../../properties/hunt/precision/operators.js';
import { justAbove } from '../../properties/hunt/records.js';
import { Round } from '../../properties/hunt/round.js';
import { Shrinker } from '../../properties/hunt/smallest.js';
import { thinned } from '../../properties/hunt/trace.js';
import { type Finding, type Jobs, type RoundState, STOP } from './jobs.js';
import type { WatchedHunter } from './watched-hunter.js';

const UPDATE_MILLISECONDS = 200;

function findingOf({ draw, margin, confirmation }: Violation): Finding {
  const { value, choices, biased, starts, shrinks } = draw;
  const text = inputText(value.value_);
  const portable = isJson(value.value_);
  // Only the draw says what a long number stands for, and a proof needs to know.
  let exact = portable && !/-0(?![.\d])/.test(text);
  copyInput(value.value_, (number) => ((exact &&= !isRounded(number)), number));
  const isMember = draw.placements.some(({ space }) => 'family' in space);
  return {
    ...(portable && { input: value.value_ }),
    inputText: text,
    ...((isMember || !exact) && { draw: { choices, biased, starts, shrinks } }),
    ...{ margin, confirmation, shrunk: false },
  };
}

/**
 * The last of the violations that shrinking went through, with what comes of proving it. Round numbers often lie where
 * a family is singular or two numbers tie, so an earlier one of the same size takes its place if only that is proved.
 */
async function provedOf(hunter: WatchedHunter, history: readonly Violation[]): Promise<Violation> {
  const last = history[history.length - 1];
  const sizeOf = ({ draw }: Violation) => inputSize(draw.value.value_);
  const attempted = { ...last, confirmation: await hunter.prove(last) };
  const first = history.find((other) => sizeOf(other) === sizeOf(last)) ?? last;
  if (attempted.confirmation.outcome !== 'confirmed' || first === last) return attempted;
  const confirmation = await hunter.prove(first);
  return confirmation.outcome === 'proved' ? { ...first, confirmation } : attempted;
}

function unlessStopped(error: unknown): void {
  if (!(error instanceof RunStopped)) throw error;
}

/** If this throws, `update` has had the best finding so far. */
export async function roundJob(
  hunter: WatchedHunter,
  update: (state: RoundState) => void,
  ...[seed, index, size, toBeat]: Parameters<Jobs['round']>
): Promise<RoundState> {
  const round = new Round(hunter, seed, index, size);
  let finding: Finding | undefined;
  const state = (): RoundState => ({
    coverage: { ...round.coverage, trace: thinned(round.coverage.trace) },
    tried: round.tried,
    finding,
  });
  let updated = Date.now();
  hunter.stopsAt = STOP.searching;
  hunter.onCase = () => {
    if (Date.now() - updated < UPDATE_MILLISECONDS) return;
    updated = Date.now();
    update(state());
  };
  await round.run().catch(unlessStopped);
  await round.finish(toBeat).catch(unlessStopped);
  const { optimum, violation } = round;
  if (optimum) {
    const confirmation = await hunter.prove(optimum, justAbove(optimum.margin));
    return { ...state(), optimum: findingOf({ ...optimum, confirmation }) };
  }
  if (!violation) return state();

  const history: Violation[] = [];
  function keep(better: Violation, shrunk = false): void {
    history.push(better);
    finding = { ...findingOf(better), shrunk };
    update(state());
  }
  keep(violation);
  hunter.stopsAt = STOP.everything;
  await new Shrinker(hunter, round.random, violation, keep)
    .run()
    .then(() => keep(history[history.length - 1], true), unlessStopped);
  return {
    ...state(),
    finding: { ...findingOf(await provedOf(hunter, history)), shrunk: finding?.shrunk ?? false },
  };
}
