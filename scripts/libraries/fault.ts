import type { Result } from '../../src/documents.js';

/** A fault that `run` finds in a library, with lines that show it without wavecheck. */
export interface Fault {
  title: string;
  outcome: 'fail' | 'imprecise';
  /** Whether the library documents it, does it on purpose or has fixed it, with where that was read. */
  status: string;
  /** A later release does not have it. */
  fixed?: boolean;
  /** The results that it explains, as `<property> on <subject>`. */
  explains?: RegExp;
  /** The causes that it explains. One result may have several. */
  cause?: RegExp;
  code: string;
  /** What the lines must print. */
  prints: RegExp;
}

export const causesOf = ({ cause = '' }: Result): string[] => cause.split('; ');

export const explains = (fault: Fault, { property, subject, outcome }: Result, cause: string): boolean =>
  outcome === fault.outcome &&
  fault.explains?.test(`${property} on ${subject}`) !== false &&
  fault.cause?.test(cause) !== false;
