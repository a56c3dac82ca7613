// Templates for HTML and SVG in which every value is text, unless it came from a template itself.
import { plain } from '../../src/text.js';

class Markup {
  constructor(readonly source: string) {}
}

export type { Markup };

/** `false` and `undefined` leave nothing, so a part can be written as `condition && part`. */
export type Content = Markup | string | number | false | undefined | readonly Content[];

/** XML cannot hold a lone surrogate or a non-character, even as a reference. */
export const escapeText = (text: string): string =>
  plain(text)
    .replace(/[\p{Cs}\uFFFE\uFFFF]/gu, '\uFFFD')
    .replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);

function sourceOf(content: Content): string {
  if (content instanceof Markup) return content.source;
  if (Array.isArray(content)) return content.map(sourceOf).join('');
  return content === false || content === undefined ? '' : escapeText(String(content));
}

/**
 * A value is safe as element content and inside a quoted attribute. Links and ids are made of counters, never of
 * names. Line breaks of the template are dropped with their indentation.
 */
export const markup = (parts: TemplateStringsArray, ...values: Content[]): Markup =>
  new Markup(parts.map((part, i) => part.replace(/\n\s*/g, '') + sourceOf(values[i])).join(''));
