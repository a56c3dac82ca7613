import type { Report } from '../src/documents.js';
import { markup } from './html/markup.js';
import { digitRange, headline, type Standing, standingOf, tally } from './summary.js';

const LABEL = 'wavecheck';
const COLOURS = { pass: '#1a7f45', imprecise: '#946200', fail: '#c0262f' };

/** The text is stretched to this width, so the badge needs no font metrics. */
const widthOf = (text: string): number => Math.round(6 * text.length);
const PADDING = 7;

function messageOf({ verdict, results, problems, shard }: Report): string {
  const standings = results.map(standingOf);
  const counts = (...wanted: Standing[]) => tally(standings.filter((standing) => wanted.includes(standing)));
  const imprecise = results.filter((result) => standingOf(result) === 'imprecise');
  const parts = {
    pass: [counts('pass'), counts('known')],
    imprecise: ['imprecise', digitRange(imprecise), counts('known')],
    fail: [problems?.length ? 'fail' : counts('fail', 'pass')],
  }[verdict];
  return [...parts, shard && `part ${shard.index} of ${shard.count}`].filter(Boolean).join(', ') || verdict;
}

/** An SVG image that tells the verdict in words and colour. */
export function renderBadge(report: Report): string {
  const message = messageOf(report);
  const [left, right] = [LABEL, message].map((text) => widthOf(text) + 2 * PADDING);
  const text = (content: string, x: number) =>
    markup`<text x="${x + PADDING}" y="14" textLength="${widthOf(content)}">${content}</text>`;
  const title = `${headline(report)}: ${message}`;
  return `${
    markup`<svg xmlns="http://www.w3.org/2000/svg" width="${left + right}" height="20" role="img" aria-label="${title}">
      <title>${title}</title><rect width="${left + right}" height="20" rx="3" fill="${COLOURS[report.verdict]}"/>
      <path d="M3 0H${left}V20H3a3 3 0 0 1-3-3V3a3 3 0 0 1 3-3z" fill="#444c56"/>
      <g fill="#fff" font-family="Verdana,DejaVu Sans,sans-serif" font-size="11">${text(LABEL, 0)}${text(message, left)}</g>
      </svg>`.source
  }\n`;
}
