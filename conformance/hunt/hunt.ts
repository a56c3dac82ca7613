import { availableParallelism } from 'node:os';
import { basename } from 'node:path';
import { deriveSeed, freshSeed } from '../../properties/engine/seeds.js';
import { valueOf } from '../../properties/hunt/conjecture.js';
import { judgedCount } from '../../properties/hunt/coverage.js';
import { ROUND_SIZE } from '../../properties/hunt/round.js';
import { buildReport } from '../../reports/build.js';
import { maxAbs } from '../../src/arrays.js';
import type { Report, Result, SavedCounterexample, Search, Shard } from '../../src/documents.js';
import { WavecheckError } from '../../src/errors.js';
import { toJsonNumber } from '../../src/json.js';
import { counted } from '../../src/text.js';
import { interruptedBy } from '../protocol/interrupts.js';
import { shellLine } from '../shell.js';
import { link, readSource } from './bundle.js';
import type { Finding } from './jobs.js';
import { search, type Searched, type SearchOptions } from './search.js';
import { coverageNotes, figure, optimumNotes, PROPERTY, unsettledWords, violationWords } from './words.js';

export interface HuntOptions extends Partial<SearchOptions> {
  /** Where a counterexample goes. Default: NAME.counterexample.json, numbered if another is there. */
  save?: string;
  /** Files that the default must keep clear of, as they are still to be written. */
  otherOutputs?: readonly string[];
}

export interface Hunted {
  report: Report;
  counterexample?: SavedCounterexample;
  /** The best input of a search for an optimum. */
  optimum?: Finding;
}

/** These hold when neither is given. */
const DEFAULT_BUDGET = { runs: 40_000, time: 60 };

/** The least share of plain draws that a precondition must keep. */
const LEAST_KEPT = 0.01;

function requireConstraintsMet(path: string, { coverage }: Searched): void {
  const { unmet, unmetAtRandom, leastUnmet = [] } = coverage;
  const met = judgedCount(coverage) + coverage.discarded;
  if (met > 0 ? coverage.random + coverage.discardedAtRandom >= LEAST_KEPT * unmetAtRandom : unmet === 0)
    return;
  const worst = leastUnmet.findIndex((value) => Math.abs(value) === maxAbs(leastUnmet));
  const left =
    worst < 0
      ? ''
      : ` At best, constraint ${worst + 1} of ${leastUnmet.length} stayed at ${figure(leastUnmet[worst])}.`;
  throw new WavecheckError(
    `${path}: the constraints could not be met from ${unmet.toLocaleString('en-US')} of ${counted(unmet + met, 'draw')}.${left} They may contradict each other or the generator: drop one, or allow more taps. Only the numbers of \`real\`, \`reals\` and wavecheck's other generators can move.`,
  );
}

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

function unrefuted({ coverage, measure, optimum }: Searched): Omit<Result, 'property' | 'subject'> {
  const isOptimum = measure === 'maximize' || measure === 'minimize';
  const margin = (isOptimum ? optimum : coverage.closest)?.margin;
  const reason =
    isOptimum && !optimum
      ? 'no value is finite and clear of rounding, so there is no best one'
      : unsettledWords(coverage, measure !== undefined);
  return {
    outcome: reason ? 'imprecise' : 'pass',
    cases: judgedCount(coverage),
    // Merging shards keeps the largest `scaled`, so it rises as the margin falls.
    ...(margin !== undefined && {
      worst: {
        name: measure ?? 'margin',
        value: toJsonNumber(valueOf(measure, margin)),
        scaled: margin < 0 ? 2 - 1 / (1 - margin) : 1 / (1 + margin),
      },
    }),
    ...(reason && { reason }),
  };
}

/** What the HTML report draws. */
function searchOf({ measure, coverage, optimum }: Searched, shard?: Shard): Search | undefined {
  if (!measure) return undefined;
  const best = optimum && {
    input: 'input' in optimum ? optimum.input : optimum.inputText,
    value: toJsonNumber(valueOf(measure, optimum.margin)),
    confirmation: optimum.confirmation,
  };
  const samples = coverage.trace.map(([cases, margin]) => [
    cases,
    valueOf(measure, Number(margin.toPrecision(7))),
  ]);
  return { measure, samples, ...(best && { best }), ...(shard && { part: shard.index }) };
}

/** Searches for a counterexample to the conjecture in a file, and saves one that it finds; or for an optimum. */
export async function hunt(path: string, options: HuntOptions = {}): Promise<Hunted> {
  const { seed = freshSeed(), workers = availableParallelism(), shard } = options;
  const { runs = Infinity, time = Infinity } =
    (options.runs ?? options.time) === undefined ? DEFAULT_BUDGET : options;
  const source = await link(await readSource(path));
  const searched = await search(source, { ...options, seed, runs, time, workers });
  const { statement, measure, finding, optimum, cutShort } = searched;
  const names = { property: PROPERTY, subject: basename(path) };
  const job = (deriveSeed(seed, source.text, runs) >>> 0).toString(16);
  const part = shard ? `Part ${shard.index} of ${shard.count}: ` : '';
  const report = (results: Result[], notes: string[], problems: string[] = []): Report =>
    buildReport({
      ...{ command: 'hunt', seed, ...(shard && { shard: { ...shard, job } }), results },
      search: searchOf(searched, shard),
      problems: [...problems, ...(searched.signal ? [interruptedBy(searched.signal)] : [])],
      notes: [
        ...(statement ? [`${measure?.endsWith('imize') ? 'Sought' : 'Conjecture'}: ${statement}`] : []),
        ...notes.map((note) => part + note),
      ],
    });

  if (!finding) {
    if (shard && (shard.index - 1) * ROUND_SIZE >= runs)
      return { report: report([], ['There was no work.']) };
    requireConstraintsMet(path, searched);
    requireCases(path, searched);
    const notes = [
      ...coverageNotes(searched.coverage, measure),
      ...(cutShort === 'time' ? [`Stopped after ${time} s.`] : []),
    ];
    if (measure && optimum) notes.push(...optimumNotes(measure, optimum));
    else if (!measure || measure === 'margin') notes.push('No counterexample was found. This is no proof.');
    return { report: report([{ ...names, ...unrefuted(searched) }], notes), optimum };
  }

  const { freePath, save, savedFrom } = await import('./saved.js');
  const margin = measure ? finding.margin : undefined;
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
