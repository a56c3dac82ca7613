import { WavecheckError } from '../src/errors.js';

/** Why a file, or a part of it, cannot be read. `readCoefficients` puts the file and the line in front. */
export class Unreadable extends WavecheckError {
  constructor(
    message: string,
    readonly line?: number,
  ) {
    super(message);
  }
}

/** A file that was read and holds no filter, which a search of a folder passes over. */
export class NoFilter extends WavecheckError {}

/** A piece of the user's file, short and with its control characters escaped. */
export const quoted = (text: string): string =>
  JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}...` : text);

export const elided = (line: number): Unreadable =>
  new Unreadable(
    'some numbers were left out when this was printed. Print them all (in NumPy, print(h.tolist()); in R, dput(h)) or save the array to a file.',
    line,
  );

export const notANumber = (text: string, line: number): Unreadable =>
  new Unreadable(
    `${quoted(text)} stands among the numbers but is not one. Correct it, or make it a comment.`,
    line,
  );

export const damaged = (what: string): Unreadable =>
  new Unreadable(`${what}, so the file is cut short or damaged. Save or copy it again.`);
