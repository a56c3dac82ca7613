// The frame of a page, and the small pieces that all its sections share.
import { createHash } from 'node:crypto';
import { VERSION } from '../../readers/package-files.js';
import { groupBy } from '../../src/arrays.js';
import { SIGNS, STANDINGS } from '../signs.js';
import { type Standing, tally } from '../summary.js';
import { type Content, type Markup, markup } from './markup.js';
import { STYLE } from './style.js';

/** Nothing may load or run. The one style sheet is allowed by its hash. */
const POLICY = `default-src 'none'; style-src 'sha256-${createHash('sha256').update(STYLE.source).digest('base64')}'; base-uri 'none'; form-action 'none'`;

export interface Section {
  title: string;
  /** An empty section is left out. */
  body: Content;
}

export function page(title: string, header: Markup, sections: readonly Section[]): string {
  const shown = sections.filter(({ body }) => (Array.isArray(body) ? body.length > 0 : body));
  const links = shown.map((section, i) => markup`<a href="#section-${i}">${section.title}</a>`);
  return `${
    markup`<!doctype html><html lang="en"><head><meta charset="utf-8">
      <meta http-equiv="Content-Security-Policy" content="${POLICY}">
      <meta name="viewport" content="width=device-width,initial-scale=1">
      <title>${title}</title><style>${STYLE}</style></head>
      <body><main>${header}${shown.length > 2 && markup`<nav aria-label="Sections">${links}</nav>`}
      ${shown.map((section, i) => markup`<section><h2 id="section-${i}">${section.title}</h2>${section.body}</section>`)}
      </main><footer>Drawn by wavecheck ${VERSION}. <code>wavecheck explain ID</code> states any property in full.</footer>
      </body></html>`.source
  }\n`;
}

/** A standing is always told by a sign and a word as well as by colour. */
export const pill = (standing: Standing, text: string = standing): Markup =>
  markup`<span class="pill ${standing}"><span aria-hidden="true">${SIGNS[standing]} </span>${text}</span>`;

/** The share of each standing, as a bar and in words. A small share is widened so that it shows. */
export function shares(standings: readonly Standing[]): Markup {
  const groups = groupBy(standings, (standing) => standing);
  const parts = STANDINGS.flatMap((standing) => {
    const group = groups.get(standing);
    return group ? [{ standing, group, width: Math.max(group.length, standings.length / 60) }] : [];
  });
  const whole = parts.reduce((total, { width }) => total + width, 0);
  const percent = (width: number): string => `${((100 * width) / whole).toFixed(2)}%`;
  let left = 0;
  const blocks = parts.map(({ standing, width }) => {
    left += width;
    return markup`<rect class="${standing}" x="${percent(left - width)}" y="-2" width="${percent(width)}" height="12"/>`;
  });
  return markup`<svg class="bar" aria-hidden="true">${blocks}</svg>
    <div class="key">${parts.map(({ standing, group }) => pill(standing, tally(group)))}</div>`;
}

/** A table that scrolls by itself where the page is narrow, also by keyboard. */
export const table = (kind: string, label: string, header: Content[], rows: Content): Markup =>
  markup`<div class="scroll" role="region" aria-label="${label}" tabindex="0"><table class="${kind}">
    <thead><tr>${header.map((name) => markup`<th scope="col">${name}</th>`)}</tr></thead>
    <tbody>${rows}</tbody></table></div>`;

export const bullets = (items: readonly Content[]): Content =>
  items.length > 0 && markup`<ul>${items.map((item) => markup`<li>${item}</li>`)}</ul>`;

export const folded = (title: string, body: Content): Markup =>
  markup`<details class="more"><summary>${title}</summary>${body}</details>`;

export const aside = (text: Content): Markup => markup`<p class="soft">${text}</p>`;

export const shortened = (text: string, most: number): string =>
  text.length > most ? `${text.slice(0, most)}…` : text;

export const WHOLE_IN_JSON = 'The JSON report has them all.';
