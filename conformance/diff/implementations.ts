import { freshSeed } from '../../properties/engine/seeds.js';
import { RunStopped } from '../../properties/engine/signals.js';
import { transformsOf } from '../../properties/laws/calls/declared.js';
import { Connection } from '../../properties/laws/connection.js';
import type { Choice } from '../../properties/laws/conventions/profile.js';
import { requireOneOf } from '../../properties/matchers/options.js';
import { buildReport } from '../../reports/build.js';
import type { WaveletArgument } from '../../src/documents.js';
import { WavecheckError } from '../../src/errors.js';
import { plain, someOf } from '../../src/text.js';
import { requireInteger } from '../../src/validate.js';
import { type OpenImplementation, openImplementation, type Target } from '../run/open.js';
import type { RunOptions } from '../run/options.js';
import { selectWavelets } from '../run/select.js';
import { shellLine } from '../shell.js';
import { choicesOf, unlike } from '../suite/tasks.js';
import { commonWavelets, customBanks, leftOut } from './common.js';
import { compareWavelet } from './compare-wavelet.js';
import type { Requirement } from './comparison.js';
import { compareConstructions } from './constructions.js';
import type { DiffReport, DiffResult } from './documents.js';
import { pairsOf } from './pairs.js';
import { type Both, mapBoth } from './sides.js';
import { summaryOf, weakestAgreement } from './words.js';

export interface DiffOptions extends Pick<
  RunOptions,
  'seed' | 'strict' | 'minDigits' | 'timeout' | 'python' | 'onProgress'
> {
  /** Names or globs among the first side's wavelets. Default: all that both have, and a custom bank. */
  wavelets?: readonly string[];
  /** Drawn cases for each operation and wavelet, beside those that cover the classes. Default: 12, or 2 beyond ten wavelets. */
  runs?: number;
  /** The weakest agreement that passes. Default `convention`. */
  require?: Requirement;
}

/** This many wavelets, and a custom bank, get the thorough cases. */
const THOROUGH = 3;

/** The default number of drawn parameters for each construction, which has no fixed cases. */
const PARAMETER_RUNS = 50;

function labelsOf(opened: Both<OpenImplementation>): Both<string> {
  const [first, second] = mapBoth(opened, ({ info }) => [info.name, info.version].filter(Boolean).join(' '));
  return first === second ? [`the first ${first}`, `the second ${second}`] : [first, second];
}

/** Absent for a library in process, and for a first command that holds the `--` which would end it. */
function reproduction(
  opened: Both<OpenImplementation>,
  wavelet: unknown,
  options: DiffOptions,
): string | undefined {
  const [first, second] = mapBoth(opened, ({ info }) => info.command);
  if (!first || !second || first.lastIndexOf('--') > 0) return undefined;
  const { seed, runs, require, minDigits, timeout, python, strict } = options;
  const values = { wavelets: wavelet, seed, runs, require, 'min-digits': minDigits, timeout, python };
  const flags = Object.entries(values).flatMap(([flag, value]) =>
    typeof value === 'string' || typeof value === 'number' ? [`--${flag}=${value}`] : [],
  );
  const separator = first[0] === '--' && second[0] !== '--' ? ['--'] : [];
  return shellLine([
    'wavecheck',
    'diff',
    ...flags,
    ...(strict ? ['--strict'] : []),
    ...first,
    ...separator,
    ...second,
  ]);
}

async function compare(opened: Both<OpenImplementation>, options: DiffOptions): Promise<DiffReport> {
  const hellos = mapBoth(opened, ({ library }) => library.hello);
  const connections = mapBoth(opened, ({ library }) => new Connection(library));
  const labels = labelsOf(opened);
  const selected = options.wavelets && selectWavelets(hellos[0], options.wavelets);
  const named = commonWavelets(hellos).filter(([name]) => selected?.includes(name) ?? true);
  const {
    seed = freshSeed(),
    runs = named.length > 10 ? 2 : 12,
    require: requirement = 'convention',
    minDigits,
  } = options;
  const strict =
    options.strict || requirement === 'identical' || (requirement === 'rounding' && minDigits === undefined);
  const results: DiffResult[] = [];
  const problems: string[] = [];
  const standard = { seed, strict, minDigits, requirement };

  /** Results are kept as they come, so a run that is cut short loses none. */
  async function collect(found: AsyncIterable<DiffResult>, wavelet?: WaveletArgument): Promise<void> {
    const reproduce = reproduction(opened, wavelet, {
      ...options,
      seed,
      ...(typeof wavelet === 'string' && { runs }),
    });
    for await (const result of found) {
      if (result.counterexample && reproduce) result.counterexample.reproduce = reproduce;
      results.push(result);
    }
  }

  const paired = mapBoth(hellos, () => new Set<string>());
  async function compareOne(subject: string, choices: Both<Choice>, thorough: boolean): Promise<void> {
    const sides = await Promise.all(
      mapBoth(choices, async (choice, k) => ({
        ...{
          label: labels[k],
          library: opened[k].library,
          connection: connections[k],
          wavelet: choice.wavelet,
        },
        profile: await connections[k].profileOf(choice),
      })),
    );
    for (const { transforms } of pairsOf(mapBoth(sides, ({ profile }) => profile.transforms)))
      transforms.forEach(({ name }, k) => paired[k].add(name));
    await collect(compareWavelet(sides, { ...standard, subject, runs, thorough }), choices[0].wavelet);
  }

  try {
    for (const [k, names] of named.entries()) {
      options.onProgress?.(`${Math.floor((100 * k) / named.length)}% ${names[0]}`);
      await compareOne(
        names[0],
        mapBoth(names, (wavelet) => ({ wavelet })),
        k < THOROUGH,
      );
    }
    for (const { name, transforms } of selected
      ? []
      : pairsOf(mapBoth(hellos, (hello) => transformsOf(hello))))
      await compareOne(
        unlike(
          named.map(([first]) => first),
          name,
        ),
        mapBoth(transforms, (one) => ({ transform: one.name })),
        true,
      );
    const banks = !selected && hellos.every((hello) => hello.customBanks) && (await customBanks(connections));
    if (banks)
      await compareOne(
        unlike([...choicesOf(hellos[0]).keys()], 'a custom bank'),
        mapBoth(banks, (wavelet) => ({ wavelet })),
        true,
      );
    const parties = mapBoth(opened, ({ library }, k) => ({ label: labels[k], library }));
    const settings = {
      ...standard,
      subject: unlike([...choicesOf(hellos[0]).keys()], 'generated parameters'),
      runs: options.runs ?? PARAMETER_RUNS,
    };
    if (!selected) await collect(compareConstructions(parties, settings));
  } catch (error) {
    if (!(error instanceof RunStopped)) throw error;
    problems.push(error.message);
  }

  const omitted = leftOut(hellos, labels, paired);
  const agreement = weakestAgreement(results);
  if (!agreement && problems.length === 0) {
    const why =
      results[0]?.reason ??
      'they must share an operation, a mode, a length, and a wavelet by its name or its claim `is`';
    throw new WavecheckError(
      [`${labels.join(' and ')} have nothing in common to compare: ${why}.`, ...omitted]
        .map(plain)
        .join('\n'),
    );
  }
  const renamed = named.filter(([first, second]) => first !== second).map((names) => names.join(' with '));
  const notes = [
    ...summaryOf(results, labels, problems.length === 0),
    ...(renamed.length > 0 ? [`Compared under other names: ${someOf(renamed, 3)}.`] : []),
    ...omitted,
  ];
  const parts = {
    command: 'diff',
    seed,
    compared: labels,
    ...(problems.length === 0 && { agreement }),
    notes,
    problems,
    results,
  };
  return buildReport(parts) as DiffReport;
}

/**
 * Runs two implementations on the same inputs, over what both declare. Throws a `WavecheckError` where that is
 * nothing. No process outlives the call.
 */
export async function diff(first: Target, second: Target, options: DiffOptions = {}): Promise<DiffReport> {
  requireOneOf('require', options.require, ['identical', 'rounding', 'convention']);
  if (options.runs !== undefined) requireInteger('runs', options.runs, 0, 1e9);
  const attempts = await Promise.allSettled(
    [first, second].map((target) => openImplementation(target, options)),
  );
  const opened = attempts.flatMap((attempt) => (attempt.status === 'fulfilled' ? [attempt.value] : []));
  try {
    for (const attempt of attempts) if (attempt.status === 'rejected') throw attempt.reason;
    return await compare(opened as Both<OpenImplementation>, options);
  } finally {
    await Promise.all(opened.map((implementation) => implementation.close()));
  }
}
