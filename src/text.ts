// Words for messages, and the one place where foreign text is made safe: file names, excerpts, and whatever an
// adapter or a conjecture says.

/** Control and direction characters, but for tabs and line ends. */
const ACTIVE = /(?![\n\t])[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu;

/** The text with those spelled out, so that they cannot act. JSON stays JSON, and keeps its meaning. */
export const inert = (text: string): string =>
  text.replace(ACTIVE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);

/** The same on one line. */
export const plain = (text: string): string =>
  inert(text.replace(/\s+/g, (space) => (/[\n\r\t]/.test(space) ? ' ' : space)));

/** The first use of a locale costs tens of milliseconds, which a small count is spared. */
export const counted = (count: number, one: string, many = `${one}s`): string =>
  `${Number.isInteger(count) && count < 1000 ? count : count.toLocaleString('en-US')} ${count === 1 ? one : many}`;

/** Such as `a, b, c and 9 more`. */
export const someOf = (names: readonly string[], most: number): string =>
  names.length <= most + 1
    ? names.join(', ')
    : `${names.slice(0, most).join(', ')} and ${names.length - most} more`;
