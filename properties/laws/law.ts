import type fc from 'fast-check';
import type { AlignedBank } from '../../generators/lifted.js';
import type { Bank, Hello, LawCase, Mode, Precision, WaveletArgument } from '../../src/documents.js';
import type { Scheme } from '../../src/transforms/scheme.js';
import { UnsupportedCase } from '../engine/signals.js';
import type { Residuals } from '../property.js';
import type { Case, Needs } from './case.js';
import { type Profile, schemeIn } from './conventions/profile.js';
import type { Library } from './library.js';
import type { OneLevel } from './one-level.js';

/** What the choice of cases may depend on. */
export interface Setting {
  hello: Hello;
  wavelet: WaveletArgument;
  /** The length of the longest filter. */
  taps: number;
  dilation: number;
  precision: Precision;
  /** The declared modes of the law's first operation. */
  modes: Mode[];
  takesOneSample: boolean;
  /** Every wavelet meets each mode and class of length; in a large library only some meet them in all combinations. */
  thorough: boolean;
  /** Writes a bank in the form that the library stores. */
  store(bank: AlignedBank): Bank;
}

/** What a law measures with. */
export interface Trial extends OneLevel {
  library: Library;
  profile: Profile;
  /** The profile of another of the library's wavelets. */
  profileOf(wavelet: string): Promise<Profile>;
}

/**
 * Whose result it is. `library`: one for all wavelets, tried on a few. `custom`: one for all generated banks.
 */
export type Scope = 'wavelet' | 'library' | 'custom';

export interface Law<Input extends LawCase = Case> extends Needs {
  id: string;
  statement: string;
  /** What a failure means, in a few words. Failures are grouped by it. */
  fault: string;
  /** Default `wavelet`. */
  scope?: Scope;
  /** For a law of the whole library: on how many wavelets at most. Default 2. */
  wavelets?: number;
  /** It is about no wavelet, so a run of chosen wavelets leaves it out. */
  wholeLibraryOnly?: boolean;
  /** The id of a law that runs just before. Where that fails, this one would only fail more slowly. */
  follows?: string;
  /** Its banks have synthesis filters of their own. */
  twoSided?: boolean;
  /** It follows from the laws of one level, and takes the cause of one that fails on the same input. */
  consequence?: boolean;
  /** What drawn signals must fit. Default: the library's own. */
  precision?: Precision;
  /** Run for every seed, shortest first. Their lengths are moved to the nearest that the library declared. */
  examples(setting: Setting): Input[];
  /** No cases are drawn beside the examples. */
  examplesOnly?: boolean;
  /** Banks to draw in place of those of the examples. */
  banks?(setting: Setting): fc.Arbitrary<Bank>;
  /** Cases of one part stop at their first failure, and each failing part is named. Default: the mode. */
  partOf?(input: Input, setting: Setting): string;
  /** The cost of a case on the reference, as that of a property. Default 2. */
  cost?: number;
  measure(input: Input, trial: Trial): Promise<Residuals>;
  /** What more can be said of a failure, once it is shrunk. */
  explain?(input: Input, trial: Trial): Promise<string | undefined>;
}

export const unmeasured = (): UnsupportedCase => new UnsupportedCase('the conventions could not be measured');

/** The reference transform in the library's conventions, where its analysis filters are known. */
export function analysisScheme(profile: Profile, mode: Mode): Scheme | undefined {
  const scheme = schemeIn(profile, mode);
  return scheme?.analysis.length ? scheme : undefined;
}

/** Undefined where the library does not support the request. */
export const ifSupported = <T>(answer: Promise<T>): Promise<T | undefined> =>
  answer.catch((error) => {
    if (error instanceof UnsupportedCase) return undefined;
    throw error;
  });
