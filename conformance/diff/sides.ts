import { SubjectFailure, UnsupportedCase } from '../../properties/engine/signals.js';
import type { Connection } from '../../properties/laws/connection.js';
import type { Profile } from '../../properties/laws/conventions/profile.js';
import type { Library } from '../../properties/laws/library.js';
import type { WaveletArgument } from '../../src/documents.js';

export interface Party {
  label: string;
  library: Library;
}

/** One implementation, with the wavelet under comparison as it names it. */
export interface Side extends Party {
  connection: Connection;
  /** Absent for a transform that takes none. */
  wavelet?: WaveletArgument;
  profile: Profile;
}

export type Both<T> = [first: T, second: T];

export const mapBoth = <T, U>([first, second]: Both<T>, map: (one: T, index: number) => U): Both<U> => [
  map(first, 0),
  map(second, 1),
];

/** Asks both sides at once. An error on one side is a difference; where both fail there is nothing to compare. */
export async function askBoth<T, S extends Party>(
  sides: Both<S>,
  ask: (side: S, index: number) => Promise<T>,
): Promise<Both<T>> {
  const answers = await Promise.allSettled(sides.map(ask));
  const errors = answers.flatMap((answer) => (answer.status === 'rejected' ? [answer.reason] : []));
  const signals = errors.filter((error) => !(error instanceof SubjectFailure));
  if (signals.length > 0) throw signals.find((error) => !(error instanceof UnsupportedCase)) ?? signals[0];
  const [failure]: SubjectFailure[] = errors;
  if (errors.length === 2) throw new UnsupportedCase(`both fail: ${failure.message}`);
  if (failure) {
    const only = `only ${sides[answers.findIndex(({ status }) => status === 'rejected')].label} fails`;
    throw new SubjectFailure(`${only}: ${failure.message}`, only, failure.cost);
  }
  return answers.map((answer) => (answer as PromiseFulfilledResult<T>).value) as Both<T>;
}
