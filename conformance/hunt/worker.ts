// The thread in which a conjecture runs.
import { parentPort, workerData } from 'node:worker_threads';
import { RunStopped } from '../../properties/engine/signals.js';
import { measureOf } from '../../properties/hunt/conjecture.js';
import { redraw } from '../../properties/hunt/draw.js';
import type { Violation } from '../../properties/hunt/hunter.js';
import { inputText } from '../../properties/hunt/input.js';
import { justAbove } from '../../properties/hunt/records.js';
import { Round } from '../../properties/hunt/round.js';
import { Shrinker } from '../../properties/hunt/smallest.js';
import { thinned } from '../../properties/hunt/trace.js';
import { messageOf, WavecheckError } from '../../src/errors.js';
import type { Linked } from './bundle.js';
import { findingOf, provedOf } from './findings.js';
import { type Finding, type Jobs, type Message, Pulse, type RoundState, STOP } from './jobs.js';
import { loadConjecture } from './load.js';
import { WatchedHunter } from './watched-hunter.js';

const UPDATE_MILLISECONDS = 200;

const { source, buffer } = workerData as { source: Linked; buffer: SharedArrayBuffer };
const send = (message: Message) => parentPort?.postMessage(message);
let hunter: WatchedHunter;

function unlessStopped(error: unknown): void {
  if (!(error instanceof RunStopped)) throw error;
}

const jobs: Jobs = {
  async load() {
    const claim = await loadConjecture(source);
    hunter = new WatchedHunter(source, claim, new Pulse(buffer));
    return { statement: claim.statement, measure: measureOf(claim) };
  },

  async round(seed, index, size, toBeat) {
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
      send({ update: state() });
    };
    await round.run().catch(unlessStopped);
    await round.finish(toBeat).catch(unlessStopped);
    const { optimum } = round;
    if (optimum) {
      const confirmation = await hunter.prove(optimum, justAbove(optimum.margin));
      return { ...state(), optimum: findingOf({ ...optimum, confirmation }) };
    }
    if (!round.violation) return state();

    const history: Violation[] = [];
    function keep(violation: Violation): void {
      history.push(violation);
      finding = findingOf(violation);
      send({ update: state() });
    }
    keep(round.violation);
    hunter.stopsAt = STOP.everything;
    // If this throws, the supervisor has the best finding so far.
    await new Shrinker(hunter, round.random, round.violation, keep).run();
    finding = { ...findingOf(history[history.length - 1]), shrunk: true };
    send({ update: state() });
    return { ...state(), finding: { ...findingOf(await provedOf(hunter, history)), shrunk: true } };
  },

  show: async (recipe) => inputText(redraw(hunter.conjecture.generator, recipe)?.value.value_),

  async replay(stored) {
    if (hunter.conjecture.maximize ?? hunter.conjecture.minimize)
      throw new WavecheckError('the file now asks for an optimum, which has no counterexample. Add --stored.');
    const drawn = stored.draw && redraw(hunter.conjecture.generator, stored.draw);
    const isSame = drawn && inputText(drawn.value.value_) === stored.inputText;
    if (!isSame && !('input' in stored)) {
      throw new WavecheckError(
        'the stored input is not JSON, and the generator no longer draws it. Add --stored, or use the vitest test in the file.',
      );
    }
    const input = () => (isSame ? drawn.value.value : stored.input);
    const margin = await hunter.marginAt(input());
    if (margin === undefined || margin >= 0) return { margin };
    const confirmation = await hunter.confirm(input(), margin);
    if (confirmation.outcome !== 'confirmed') return { margin, confirmation };
    const draw = isSame ? drawn : { value: { value: input() }, placements: [] };
    return { margin, confirmation: await hunter.prove({ draw, confirmation }) };
  },
};

parentPort?.on('message', ([name, ...parameters]: [keyof Jobs, ...never[]]) =>
  (jobs[name] as (...parameters: never[]) => Promise<unknown>)(...parameters).then(
    (result) => send({ result }),
    (error) => send({ error: messageOf(error) }),
  ),
);

// Loading the mathematics is not charged to the conjecture's time limit.
if (/from "wavecheck"/.test(source.text)) await import('../../src/index.js');
if (/from "wavecheck\/generators"/.test(source.text)) await import('../../generators/index.js');
send({ ready: true });
