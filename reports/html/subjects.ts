import type { Measured, Subject } from '../../src/documents.js';
import { counted } from '../../src/text.js';
import { worstFirst } from '../signs.js';
import { facts, type Standing } from '../summary.js';
import { type Content, markup } from './markup.js';
import { aside, bullets, folded, pill, WHOLE_IN_JSON } from './parts.js';
import { gallery } from './plots/gallery.js';

const KINDS = {
  'orthonormal-basis': 'orthonormal basis',
  'tight-frame': 'tight frame only',
  unitary: 'unitary',
  biorthogonal: 'biorthogonal',
  none: 'no perfect reconstruction',
};

function factList(measured: Measured): Content {
  const { kind, nearest, identifiedAs, momentsAtLeast, vanishingMoments, synthesisVanishingMoments } =
    measured;
  const both = (analysis?: number | string, synthesis?: number | string) =>
    analysis !== undefined && synthesis !== undefined ? `${analysis} and ${synthesis}` : analysis;
  const moments = both(vanishingMoments, synthesisVanishingMoments);
  const rows = Object.entries({
    Kind: kind && KINDS[kind],
    'Identified as': identifiedAs,
    'Nearest known':
      !identifiedAs && nearest ? `${nearest.name}, ${nearest.distance.toExponential(1)} away` : undefined,
    Bands: measured.dilation,
    Taps: measured.length,
    Multiplicity: measured.multiplicity,
    Digits: measured.digits,
    'Given to': measured.precision,
    'Vanishing moments': momentsAtLeast && moments !== undefined ? `at least ${moments}` : moments,
    'McMillan degree': measured.mcmillanDegree,
    Symmetry: measured.symmetry,
    Phase: measured.phase,
    'Sobolev exponent': both(
      measured.sobolevExponent?.toFixed(2),
      measured.synthesisSobolevExponent?.toFixed(2),
    ),
  }).filter(([, value]) => value !== undefined);
  const items = rows.map(([name, value]) => markup`<div><dt>${name}</dt><dd>${value}</dd></div>`);
  return rows.length > 0 && markup`<dl class="facts">${items}</dl>`;
}

const MOST_SUBJECTS = 500;
const MOST_OPEN = 3;
const SHOWN_NOTES = 3;
/** Each subject with plots costs 1, and 1 more for every 2,000 characters of its bank. */
const PLOT_BUDGET = 300;

const isDescribed = ({ measured, notes, bank, realization }: Subject): boolean =>
  Boolean(measured ?? notes ?? bank ?? realization);

/** The subjects that get a card, worst first. A card's id is its place in this list. */
export const describedSubjects = (subjects: readonly Subject[]): Subject[] =>
  subjects.filter(isDescribed).sort((a, b) => worstFirst(a.verdict, b.verdict));

export function subjectLinks(subjects: readonly Subject[]): (name: string) => Content {
  const places = new Map(subjects.slice(0, MOST_SUBJECTS).map(({ name }, i) => [name, i]));
  return (name) => (places.has(name) ? markup`<a href="#subject-${places.get(name)}">${name}</a>` : name);
}

export function subjectCards(
  subjects: readonly Subject[],
  standing: (subject: Subject) => Standing,
): Content[] {
  let spent = 0;
  const cards = subjects.slice(0, MOST_SUBJECTS).map((subject, i) => {
    const { name, verdict, measured = {}, notes = [], bank, realization } = subject;
    const source = bank ?? realization;
    const affordable = spent < PLOT_BUDGET;
    if (source && affordable) spent += 1 + JSON.stringify(source).length / 2000;
    const open = i === 0 || (i < MOST_OPEN && (verdict !== 'pass' || subjects.length <= MOST_OPEN));
    const later = notes.length > SHOWN_NOTES + 1 ? notes.slice(SHOWN_NOTES) : [];
    return markup`<details class="card"${open && markup` open`}>
      <summary>${pill(standing(subject))} <b>${name}</b> <span class="soft">${facts(subject)
        .filter((fact) => fact !== name)
        .join(' · ')}</span></summary>
      <div id="subject-${i}">${bullets(notes.slice(0, notes.length - later.length))}
      ${later.length > 0 && folded(counted(later.length, 'more note'), bullets(later))}${factList(measured)}
      ${affordable ? gallery(subject) : source && aside('Not drawn, to keep the page small. Check this subject alone to see its plots.')}
      </div></details>`;
  });
  const left = subjects.length - cards.length;
  return left > 0 ? [...cards, aside(`${counted(left, 'more subject')} left out. ${WHOLE_IN_JSON}`)] : cards;
}
