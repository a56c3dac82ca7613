// The linter lets no other file write to the terminal, so nothing reaches it without passing through `inert`.
import { inert } from '../src/text.js';

/** Writes to standard output. */
export const print = (text: string): void => void process.stdout.write(inert(text));

/** For a rendering that has put each foreign part through `plain`, and then added colours of its own. */
export const printRendered = (text: string): void => void process.stdout.write(text);

/** Writes to standard error. */
export const log = (text: string): void => void process.stderr.write(inert(text.replaceAll('\r\n', '\n')));
