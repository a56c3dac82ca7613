import type { Result } from '../../src/documents.js';
import type { Standard } from '../../src/verdict/judge.js';
import type { Check, Implementation, Operations, Property } from '../property.js';
import { mergeResults } from './merge.js';
import { BLOCK_SIZE, runBlock, type RunOptions } from './run-block.js';
import { freshSeed } from './seeds.js';

/** The default number of cases of a property of cost 1. */
export const DEFAULT_RUNS = 200;

export const REFERENCE = 'reference';

export const defaultRuns = ({ cost }: Pick<Property, 'cost'>): number => Math.ceil(DEFAULT_RUNS / cost);

export const blockCount = (check: Pick<Check, 'generator'>, runs: number): number =>
  check.generator ? Math.max(1, Math.ceil(runs / BLOCK_SIZE)) : 1;

/** Runs a check up to its first failure, and shrinks that. */
export async function runCheck<Input>(check: Check<Input>, options: RunOptions): Promise<Result> {
  let result = await runBlock(check, options, 0);
  for (let block = 1; block < blockCount(check, options.runs) && result.outcome !== 'fail'; block++) {
    result = mergeResults(result, await runBlock(check, options, block));
  }
  return result;
}

export interface PropertyOptions<O extends Operations> extends Standard {
  /** Default: a fresh one. */
  seed?: number;
  /** Default: 200, and fewer for a costly property. */
  runs?: number;
  /** Functions to test in place of the reference ones. */
  implementation?: Partial<Implementation<O>>;
  /** The subject's name in the result. Default `reference`. */
  subject?: string;
  shrinkAttempts?: number;
}

/** Runs one property on drawn cases, and shrinks the first that fails. */
export function runProperty<O extends Operations>(
  property: Property<O>,
  options: PropertyOptions<O> = {},
): Promise<Result> {
  const {
    implementation,
    seed = freshSeed(),
    runs = defaultRuns(property),
    subject = REFERENCE,
    ...rest
  } = options;
  return runCheck(property.bind(implementation), { ...rest, property: property.id, subject, seed, runs });
}
