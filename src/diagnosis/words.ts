// Findings in plain words.

import type { BankKind } from '../documents.js';
import type { MomentCount } from '../measures/moments.js';
import { describeJudgement, digitsOf, judge } from '../verdict/judge.js';
import type { Residual } from '../verdict/residual.js';
import { type Examination, isUnitaryKind } from './examine.js';
import { type Fault, nameOfMended } from './faults.js';
import type { Mend } from './locate.js';
import { filtersOf } from './table.js';

export const brief = (value: number): string => (value === 0 ? '0' : Math.abs(value).toExponential(1));

export const sentence = (text: string): string =>
  `${text.replace(/^(the|taps?|or),? /, (word) => word[0].toUpperCase() + word.slice(1))}.`;

export const KIND_WORDS: Record<Exclude<BankKind, 'none'>, string> = {
  'orthonormal-basis': 'an orthonormal wavelet basis',
  'tight-frame': 'a tight frame, not an orthonormal basis',
  unitary: 'a unitary bank, so a tight frame at least',
  biorthogonal: 'a biorthogonal wavelet bank',
};

export const momentWords = ({ count, atLeast }: MomentCount): string =>
  `${atLeast ? 'at least ' : ''}${count} vanishing moment${count === 1 ? '' : 's'}`;

export function editWords({ filter, edit }: Pick<Mend, 'filter' | 'edit'>, named: boolean): string {
  const { kind, positions, value = 0 } = edit;
  const [p, q] = positions;
  const of = named ? ` of ${filter.label}` : '';
  const found = filter.taps[p];
  if (kind === 'swapped')
    return `taps ${p} and ${q}${of} are swapped: tap ${p} should be ${filter.taps[q]} and tap ${q} should be ${found}`;
  if (kind === 'dropped') return `tap ${p}${of} was dropped: insert ${value} there`;
  if (kind === 'extra') return `tap ${p}${of}, ${found}, is one too many: remove it`;
  const [which, is, has] =
    q === undefined ? [`tap ${p}`, 'is', 'has'] : [`taps ${p} and ${q}`, 'are', 'have'];
  const what = value === -found ? `${has} the wrong sign` : `${is} off by ${brief(value - found)}`;
  return `${which}${of} ${what}: ${found} should be ${value}`;
}

const MOST_ALTERNATIVES = 3;

function tapWords({ table }: Examination, { mends, together, mended }: Fault & { kind: 'taps' }): string[] {
  const filters = filtersOf(table);
  const edits = mends
    .slice(0, together ? undefined : MOST_ALTERNATIVES)
    .map((mend) => editWords(mend, filters.length > 1));
  const [{ filter, edit }] = mends;
  const wrong = Math.abs(filter.taps[edit.positions[0]]);
  const copies = filters.filter(
    (other) =>
      edit.kind === 'wrong' &&
      wrong > 0 &&
      other !== filter &&
      other.taps.some((tap) => Math.abs(tap) === wrong),
  );
  const name = nameOfMended(mended);
  return [
    ...edits.map((text, k) =>
      sentence(k === 0 ? `${text} (taps count from 0)` : together ? text : `or, fitting as well, ${text}`),
    ),
    ...(copies.length > 0
      ? [`The same number stands in ${copies.map(({ label }) => label).join(' and ')}.`]
      : []),
    ...(name ? [`With that mended it is ${name}.`] : []),
  ];
}

export function scaleWords({ name, actual, expected }: Residual): string {
  const [found, customary] = [actual, expected].map((value) => Number(Number(value).toPrecision(10)));
  return `The scale is wrong: ${name} is ${found}, where the nearest customary value is ${customary}.`;
}

export function faultWords(examination: Examination, fault: Fault): string[] {
  const { table, nearest, soundness } = examination;
  const [first] = table.analysis;
  switch (fault.kind) {
    case 'taps':
      return tapWords(examination, fault);
    case 'high-pass': {
      const gives = nameOfMended(fault.mended) ?? 'a low-pass';
      const subject = filtersOf(table).length > 1 ? first.label : 'This';
      return [sentence(`${subject} is a high-pass, as its taps sum to 0; negating odd taps gives ${gives}`)];
    }
    case 'bands-exchanged':
      return ['The first filter is a high-pass, and the low-pass comes later. Exchange them.'];
    case 'high-pass-sign':
      return [
        'The two high-pass filters disagree in sign, so aliasing adds up and does not cancel. Negate one.',
      ];
    case 'high-pass-order':
      return ['A high-pass has its taps in the wrong order for its low-pass. Reverse it.'];
    case 'unmodulated': {
      const { label } = filtersOf(table).find((filter, k) => filter !== filtersOf(fault.mended)[k]) ?? first;
      const name = nameOfMended(fault.mended);
      return [
        sentence(`${label} is not modulated: it sums as a low-pass does. Negate every second tap`),
        ...(name ? [`The low-pass is that of ${name}.`] : []),
      ];
    }
    case 'synthesis-copied':
      return [
        'The synthesis side is a copy of the analysis side, which is not orthonormal and so needs its dual.',
      ];
    case 'scale':
      return [scaleWords(judge(soundness.sums).residual)];
    case 'half-of-pair':
      return [
        `This is the analysis low-pass of ${nearest?.name}, which is biorthogonal and not orthonormal. It reconstructs only with its dual filter.`,
      ];
  }
}

/** Below this a table is near enough to its identities to say how near. */
export const NEARLY = 0.05;

const fewDigits = (defect: number): string =>
  `About ${digitsOf(defect)} digits hold, fewer than the numbers carry.`;

/** How far from holding an identity is, if it does not pass. The largest error comes first in `evidence`. */
export function identityShortfall(word: string, evidence: readonly Residual[]): string[] {
  const judgement = judge(evidence);
  const { value } = evidence[0];
  if (judgement.verdict !== 'fail') return judgement.verdict === 'pass' ? [] : [fewDigits(value)];
  return [
    `It is ${value < NEARLY ? `${word} only to ${brief(value)}` : `not ${word}`}: ${describeJudgement(judgement)}.`,
  ];
}

/** What does not hold, with the figure. */
export function shortfallWords({ soundness, verdict, defect, claims, kind }: Examination): string[] {
  if (verdict !== 'fail') return verdict === 'pass' ? [] : [fewDigits(defect)];
  const design = claims.approximate && kind !== 'none' ? ['It is declared approximate.'] : [];
  for (const [word, fit] of [
    ['orthonormal', soundness.unitary],
    ['biorthogonal', soundness.dual],
  ] as const) {
    if (fit && judge(fit.evidence).verdict === 'fail')
      return [...identityShortfall(word, fit.evidence), ...design];
  }
  const bands = judge(soundness.passBands);
  const holding = soundness.unitary ? 'The filters are orthonormal' : 'The filters reconstruct';
  const opening = (soundness.unitary ?? soundness.dual) ? `${holding}, but give` : 'It gives';
  return bands.verdict === 'fail'
    ? [`${opening} no wavelet with an exact vanishing moment: ${describeJudgement(bands)}.`, ...design]
    : [];
}

/** Taps within this of a wavelet are worth comparing with it. */
export const NEAR_WAVELET = 0.02;

/** What the table is. */
export function identityWords({
  table,
  kind,
  nearest,
  identified,
  orders,
  claims,
  verdict,
}: Examination): string[] {
  const { analysis, synthesis } = orders;
  const moments = isUnitaryKind(kind)
    ? momentWords(analysis)
    : `${momentWords(analysis)} in analysis and ${synthesis.atLeast ? 'at least ' : ''}${synthesis.count} in synthesis`;
  const roughly = claims.approximate && verdict === 'fail' ? 'approximately ' : '';
  const bands = table.dilation > 2 ? ` of ${table.dilation} bands` : '';
  const what =
    kind === 'none'
      ? []
      : [`It gives ${roughly}${KIND_WORDS[kind]}${kind === 'tight-frame' ? ',' : bands} with ${moments}.`];
  if (!nearest || !(nearest.distance < NEAR_WAVELET)) return what;
  const { name, distance } = nearest;
  const whose = kind === 'none' ? 'The low-pass is that of' : 'It is';
  return identified
    ? [
        `${whose} ${name}, ${distance === 0 ? 'to the last bit' : `with taps within ${brief(distance)} of the exact ones`}.`,
        ...what,
      ]
    : [
        ...what,
        `The nearest wavelet of the catalogue is ${name}, whose taps differ by up to ${brief(distance)}.`,
      ];
}
