import { availableParallelism } from 'node:os';
import { basename } from 'node:path';
import { deriveSeed, freshSeed } from '../../properties/engine/seeds.js';
import { judgedCount } from '../../properties/hunt/coverage.js';
import { ROUND_SIZE } from '../../properties/hunt/round.js';
import { buildReport } from '../../reports/build.js';
import type { Report, Result, SavedCounterexample } from '../../src/documents.js';
import { WavecheckError } from '../../src/errors.js';
import { toJsonNumber } from '../../src/json.js';
import { counted } from '../../src/text.js';
import { interruptedBy } from '../protocol/interrupts.js';
import { shellLine } from '../shell.js';
import { link, readSource } from './bundle.js';
import { search, type Searched, type SearchOptions } from './search.js';
import { coverageNotes, PROPERTY, unsettledWords, violationWords } from './words.js';

export interface HuntOptions extends Partial<SearchOptions> {
  /** Where a counterexample goes. Default: NAME.counterexample.json, numbered if another is there. */
  save?: string;
  /** Files that the default must keep clear of, as they are still to be written. */
  otherOutputs?: readonly string[];
}

export interface Hunted {
  report: Report;
  counterexample?: SavedCounterexample;
}

/** These hold when neither is given. */
const DEFAULT_BUDGET = { runs: 40_000, time: 60 };

/** The least share of plain draws that a precondition must keep. */
const LEAST_KEPT = 0.01;

function requireCases(path: string, { coverage, cutShort }: Searched): void {
  const { random, discardedAtRandom, discarded } = coverage;
  const judged = judgedCount(coverage);
  if (random < LEAST_KEPT * (random + discardedAtRandom) || (judged === 0 && discarded > 0)) {
    const [lost, all] =
      discardedAtRandom > 0 ? [discardedAtRandom, discardedAtRandom + random] : [discarded, discarded];
    throw new WavecheckError(
      `${path}: the precondition discarded ${lost.toLocaleString('en-US')} of ${counted(all, 'draw')}, which leaves too few to say anything. Narrow the generator, or make the inputs that you want with its \`map\`.`,
    );
  }
  if (judged === 0) {
    const cause = cutShort === 'interrupt' ? 'it was interrupted' : 'the time ran out';
    throw new WavecheckError(`${path}: ${cause} before a case was judged. Give it more time.`);
  }
}

function unrefuted({ coverage, hasMargin }: Searched): Omit<Result, 'property' | 'subject'> {
  const margin = coverage.closest?.margin;
  const reason = unsettledWords(coverage, hasMargin);
  return {
    outcome: reason ? 'imprecise' : 'pass',
    cases: judgedCount(coverage),
    // Merging shards keeps the largest `scaled`, so it rises as the margin falls.
    ...(margin !== undefined && {
      worst: {
        name: 'margin',
        value: toJsonNumber(margin),
        scaled: margin < 0 ? 2 - 1 / (1 - margin) : 1 / (1 + margin),
      },
    }),
    ...(reason && { reason }),
  };
}

/** Searches for a counterexample to the conjecture in a file, and saves one that it finds. */
export async function hunt(path: string, options: HuntOptions = {}): Promise<Hunted> {
  const { seed = freshSeed(), workers = availableParallelism(), shard } = options;
  const { runs = Infinity, time = Infinity } =
    (options.runs ?? options.time) === undefined ? DEFAULT_BUDGET : options;
  const source = await link(await readSource(path));
  const searched = await search(source, { ...options, seed, runs, time, workers });
  const { statement, finding, cutShort } = searched;
  const names = { property: PROPERTY, subject: basename(path) };
  const job = (deriveSeed(seed, source.text, runs) >>> 0).toString(16);
  const part = shard ? `Part ${shard.index} of ${shard.count}: ` : '';
  const report = (results: Result[], notes: string[], problems: string[] = []): Report =>
    buildReport({
      ...{ command: 'hunt', seed, ...(shard && { shard: { ...shard, job } }), results },
      problems: [...problems, ...(searched.signal ? [interruptedBy(searched.signal)] : [])],
      notes: [...(statement ? [`Conjecture: ${statement}`] : []), ...notes.map((note) => part + note)],
    });

  if (!finding) {
    if (shard && (shard.index - 1) * ROUND_SIZE >= runs)
      return { report: report([], ['There was no work.']) };
    requireCases(path, searched);
    const notes = [
      ...coverageNotes(searched.coverage),
      ...(cutShort === 'time' ? [`Stopped after ${time} s.`] : []),
    ];
    const conclusion = 'No counterexample was found. This is no proof.';
    return { report: report([{ ...names, ...unrefuted(searched) }], [...notes, conclusion]) };
  }

  const { freePath, save, savedFrom } = await import('./saved.js');
  const margin = searched.hasMargin ? finding.margin : undefined;
  const counterexample = savedFrom(source, { statement, seed, finding, margin });
  const stored = save(counterexample, options.save ?? freePath(counterexample, options.otherOutputs));
  const result: Result = {
    ...{ ...names, outcome: 'fail', cases: finding.position },
    reason: violationWords(margin, finding.confirmation),
    counterexample: {
      input: 'input' in finding ? finding.input : finding.inputText,
      ...(stored.path && { reproduce: shellLine(['wavecheck', 'replay', stored.path]) }),
    },
  };
  const notes = [
    ...(stored.path ? [`A counterexample is saved in ${stored.path}.`] : []),
    ...(finding.shrunk ? [] : ['Shrinking was cut short, so there may be a smaller one.']),
  ];
  return { report: report([result], notes, stored.problems), counterexample };
}
