// What a hunt found, and how its search went.
import { stringify } from '../../src/json.js';
import type { Report, Search } from '../../src/documents.js';
import { counted } from '../../src/text.js';
import { banksIn } from './input-banks.js';
import { type Content, markup } from './markup.js';
import { aside, type Section, shortened } from './parts.js';
import { type Drawing, figure, frame, pathThrough, type Point, rangeOf } from './plots/frame.js';
import { gallery } from './plots/gallery.js';

const MOST_BANKS = 3;
const WIDEST_INPUT = 2000;
/** The worst values past this share are drawn at the edge, or a few of them would flatten the rest. */
const SHOWN_SHARE = 0.95;
/** Margins that span more than this ratio are drawn by their logarithm as well. */
const WIDE_RATIO = 1e3;

function searchPlot(samples: readonly Point[], direction: number, note: string): Drawing {
  const ranked = samples.map(([, value]) => direction * value).sort((a, b) => a - b);
  const edge = ranked[Math.ceil(SHOWN_SHARE * (ranked.length - 1))];
  const shown = samples.map(([cases, value]): Point => [
    cases,
    direction * Math.min(direction * value, edge),
  ]);
  const last = Math.max(1, shown[shown.length - 1][0]);
  const { x, y, axes } = frame([0, last], rangeOf(shown.map(([, value]) => value)), { wholeX: true });
  let best = shown[0][1];
  const stairs = shown.flatMap(([cases, value]): Point[] => {
    const before = best;
    if (direction * value < direction * best) best = value;
    return [before, best].map((level) => [x(cases), y(level)]);
  });
  const dots = shown.map(([cases, value]) => `M${x(cases) - 2} ${y(value)}h4`).join('');
  const key = (style: string, path: string, name: string) =>
    markup`<span><svg viewBox="0 0 72 30" aria-hidden="true"><path class="${style}" d="${path}"/></svg>${name}</span>`;
  return {
    marks: [axes, markup`<path class="s0" d="${dots}"/><path class="s1" d="${pathThrough(stairs)}"/>`],
    legend: [key('s0', 'M16 15h4m12 0h4m12 0h4', 'cases'), key('s1', 'M0 15h72', 'the best so far')],
    note,
  };
}

function course({ measure, samples: stored, part }: Search): Content {
  const samples = stored.map(([cases, value]): Point => [cases, value]);
  if (samples.length === 0) return undefined;
  const name = measure === 'margin' ? 'margin' : 'value';
  const note = `by the number of the case${part ? `, in part ${part} of the run` : ''}`;
  const positive = samples.filter(([, value]) => value > 0);
  const decades = positive.map(([cases, value]): Point => [cases, Math.log10(value)]);
  const spread =
    Math.max(...decades.map(([, value]) => value)) - Math.min(...decades.map(([, value]) => value));
  return markup`<div class="card"><div class="plots">
    ${figure(`The ${name} over the search`, () => searchPlot(samples, measure === 'maximize' ? -1 : 1, note))}
    ${
      measure !== 'maximize' &&
      spread > Math.log10(WIDE_RATIO) &&
      figure(`The positive ${name}s, as powers of ten`, () => searchPlot(decades, 1, note))
    }</div>
    ${aside(`${counted(samples.length, 'case')} shown. Of a long search, each is the best of its stretch.`)}</div>`;
}

function drawn(input: unknown, lead?: Content): Content {
  const banks = banksIn(input).slice(0, MOST_BANKS);
  const plots = banks.map((bank, i) => [
    banks.length > 1 && markup`<h3>Filter ${i + 1}</h3>`,
    gallery({ name: '', verdict: 'pass', bank }),
  ]);
  return (lead || plots.length > 0) && markup`<div class="card">${lead}${plots}</div>`;
}

/** Empty for any other command. */
export function huntSections({ command, results, search }: Report): Section[] {
  const isAboutConjecture = command === 'hunt' || results.every(({ property }) => property === 'conjecture');
  if (!isAboutConjecture) return [];
  const best = search?.best;
  const lead =
    best &&
    markup`<p>This input attains <b>${Number(Number(best.value).toPrecision(9))}</b> (${best.confirmation.outcome}). ${search.part && `It is the best of part ${search.part}. `}A search cannot show that none is better.</p>
      <pre>${shortened(stringify(best.input), WIDEST_INPUT)}</pre>`;
  const refuted = results.find(({ counterexample }) => counterexample);
  return [
    { title: 'The counterexample', body: drawn(refuted?.counterexample?.input) },
    { title: 'The best that was found', body: best && drawn(best.input, lead) },
    { title: 'The search', body: search && course(search) },
  ];
}
