import { type Command, InvalidArgumentError } from 'commander';
import type { Shard } from '../src/documents.js';

/** A parser for a flag that takes a whole number. `1e5` is one. */
export const wholeNumber =
  (min: number, max: number) =>
  (text: string): number => {
    const value = text.trim() === '' ? NaN : Number(text);
    if (!Number.isInteger(value) || value < min || value > max) {
      throw new InvalidArgumentError(`Give a whole number from ${min} to ${max}.`);
    }
    return value;
  };

/** Node's timers overflow after 24 days. */
const LONGEST_WAIT = 2_000_000;

export function seconds(text: string): number {
  const value = Number(text);
  if (!(value > 0 && value <= LONGEST_WAIT)) {
    throw new InvalidArgumentError(`Give a number of seconds above 0 and up to ${LONGEST_WAIT}.`);
  }
  return value;
}

function shard(text: string): Shard {
  const [index, count] = (/^(\d+)\/(\d+)$/.exec(text) ?? []).slice(1).map(Number);
  if (!(index >= 1 && index <= count))
    throw new InvalidArgumentError('Give i/n with 1 <= i <= n, such as 2/4.');
  return { index, count };
}

export interface SeedFlags {
  seed?: number;
  runs?: number;
}

export const withSeedFlags = (command: Command, defaultRuns: string): Command =>
  command
    .option('--runs <n>', `drawn cases per property (default: ${defaultRuns})`, wholeNumber(1, 1e9))
    .option(
      '--seed <n>',
      'repeat the cases of an earlier run (default: a fresh seed)',
      wholeNumber(-(2 ** 31), 2 ** 32),
    );

export interface StandardFlags {
  strict?: boolean;
  minDigits?: number;
}

export const withStandardFlags = (command: Command): Command =>
  command
    .option('--strict', 'count an imprecise result as a failure')
    .option(
      '--min-digits <n>',
      'count an imprecise result with fewer than n digits as a failure',
      wholeNumber(1, 17),
    );

/** The parts of a run must draw from one seed, so without --seed they all take this one. */
const SHARED_SEED = 1;

export interface SplitFlags {
  workers?: number;
  shard?: Shard;
}

export const withSplitFlags = (command: Command): Command =>
  command
    .option('--workers <n>', 'how many to run side by side (default: all cores)', wholeNumber(1, 256))
    .option('--shard <i/n>', 'do only part i of n; `wavecheck report` merges the parts', shard)
    .hook('preAction', (action) => {
      const { shard, seed } = action.opts<SplitFlags & SeedFlags>();
      if (shard && seed === undefined) action.setOptionValue('seed', SHARED_SEED);
    });
