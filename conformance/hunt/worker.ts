// The thread in which a conjecture runs.
import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import { measureOf } from '../../properties/hunt/conjecture.js';
import { redraw } from '../../properties/hunt/draw.js';
import { inputText } from '../../properties/hunt/input.js';
import { messageOf, WavecheckError } from '../../src/errors.js';
import { link } from '../workers/link.js';
import type { Linked } from './bundle.js';
import { type Jobs, Pulse, type Supervisor } from './jobs.js';
import { loadConjecture } from './load.js';
import { roundJob } from './round-job.js';
import { rebuildsOf, WatchedHunter } from './watched-hunter.js';

const { source, buffer } = workerData as { source: Linked; buffer: SharedArrayBuffer };
let hunter: WatchedHunter;

const jobs: Jobs = {
  async load() {
    const claim = await loadConjecture(source);
    hunter = new WatchedHunter(source, claim, new Pulse(buffer), rebuildsOf(source));
    return { statement: claim.statement, measure: measureOf(claim) };
  },

  round: (...parameters) => roundJob(hunter, (state) => void supervisor.update.asEvent(state), ...parameters),

  show: async (recipe) => inputText(redraw(hunter.conjecture.generator, recipe)?.value.value_),

  async replay(stored) {
    if (hunter.conjecture.maximize ?? hunter.conjecture.minimize)
      throw new WavecheckError(
        'the file now asks for an optimum, which has no counterexample. Add --stored.',
      );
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

/** The user's code may throw anything, also what cannot be copied to another thread. */
const failingPlainly =
  (job: (...parameters: never[]) => Promise<unknown>) =>
  (...parameters: never[]) =>
    job(...parameters).catch((error) => Promise.reject(new WavecheckError(messageOf(error))));

// Loading the mathematics is not charged to the conjecture's time limit.
if (/from "wavecheck"/.test(source.text)) await import('../../src/index.js');
if (/from "wavecheck\/generators"/.test(source.text)) await import('../../generators/index.js');
const supervisor = link<Supervisor, object>(
  parentPort as MessagePort,
  Object.fromEntries(Object.entries(jobs).map(([name, job]) => [name, failingPlainly(job)])),
);
await supervisor.ready.asEvent();
