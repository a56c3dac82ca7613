// The one place where foreign text is made safe: file names, excerpts, and whatever an adapter or a conjecture says.
// The linter lets no other file write to the terminal.

/** Control and direction characters, but for tabs and line ends. */
const ACTIVE = /(?![\n\t])[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu;

/** The text with those spelled out, so that they cannot act. JSON stays JSON, and keeps its meaning. */
export const inert = (text: string): string =>
  text.replace(ACTIVE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);

/** The same on one line. */
export const plain = (text: string): string =>
  inert(text.replace(/\s+/g, (space) => (/[\n\r\t]/.test(space) ? ' ' : space)));

/** Writes to standard output. */
export const print = (text: string): void => void process.stdout.write(inert(text));

/** For a rendering that has put each foreign part through `plain`, and then added colours of its own. */
export const printRendered = (text: string): void => void process.stdout.write(text);

/** Writes to standard error. */
export const log = (text: string): void => void process.stderr.write(inert(text.replaceAll('\r\n', '\n')));
