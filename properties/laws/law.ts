import type { LawCase } from '../../src/documents.js';
import type { BoundaryMode } from '../../src/transforms/index.js';
import type { Residuals } from '../property.js';
import type { Call } from './calls/call.js';
import type { Transform } from './calls/declared.js';
import type { Needs } from './calls/sizes.js';
import type { Classes, Setting } from './cases/classes.js';
import type { Choice, Profile } from './conventions/profile.js';
import type { Trial } from './trial.js';

/**
 * Whose result it is. `wavelet`: each one's, on small arrays. `library`: one for all, on large arrays and a few
 * wavelets. `custom`: one for all generated banks.
 */
export type Scope = 'wavelet' | 'library' | 'custom';

interface Statement {
  id: string;
  statement: string;
  /** Default: `wavelet`. */
  scopes?: readonly Scope[];
}

/** A law about a wavelet's conventions, with no case to draw. */
export interface WaveletLaw extends Statement {
  inspect(profile: Profile, profileOf: (choice: Choice) => Promise<Profile>): Promise<Residuals>;
}

export interface TransformLaw extends Statement, Needs {
  /** Whether it applies. A base transform is one whose conventions are its own. */
  takes(transform: Transform, where: { mode: BoundaryMode; isBase: boolean }): boolean;
  /** Narrows or widens the classes of its cases. */
  classes?(all: Classes, setting: Setting): Partial<Classes>;
  /** The classes that every wavelet meets, beside each transform. With `pairs`, a few wavelets meet all pairs of classes. */
  each?: readonly (keyof Classes)[];
  pairs?: boolean;
  /** On large arrays, the pairs of classes that it meets whatever the budget. */
  together?: (keyof Classes)[][];
  /** Every wavelet meets every transform, however large the library. */
  everyTransform?: boolean;
  /** Of the usual work. Default 1. */
  share?: number;
  /** Its longest case is begun even on a slow library. */
  triesLongest?: boolean;
  /** It never asks for the inverse, which makes a deep stationary transform far less work. */
  forwardOnly?: boolean;
  /** Its cases have a second signal. */
  twoSignals?: boolean;
  /** What a case stored in format 1 with no `transform` means. */
  stored?: (input: LawCase, transforms: readonly Transform[]) => Partial<LawCase>;
  /** A failure takes the cause of a plainer case that fails. With `derived`, it is left to the law that reports that. */
  follows?: 'consequence' | 'derived';
  /** Libraries hang on it, whatever the wavelet. So the plainest transform is asked first, and a run of chosen wavelets leaves it out. */
  mayHang?: boolean;
  /** It is about the round trip, which a wrong table may break unless a law of tables is there to say so. */
  roundTrip?: boolean;
  /** Cases of one part stop at their first failure, and each failing part is named. Default: the mode. */
  partOf?(call: Call, taps: number): string;
  measure(trial: Trial): Promise<Residuals>;
  /** What more can be said of a failure, once it is shrunk. */
  explain?(trial: Trial): Promise<string | undefined>;
}

export type Law = WaveletLaw | TransformLaw;
