// Conventions in plain words. Wavelets that share them share a sentence.
import { maxDifference } from '../../../src/arrays.js';
import { familyOf } from '../../../src/transforms/boundaries.js';
import { type Conversion, conversionTo } from './conversion.js';
import type { Conventions, Usage } from './conventions.js';
import type { Profile } from './profile.js';

const BANDS = ['the approximation', 'the detail'];

export function factorWords(factor: number): string {
  const size = Math.abs(factor) >= 1 ? Math.abs(factor) : 1 / Math.abs(factor);
  const isWhole = (value: number) => Math.abs(value - Math.round(value)) < 1e-9;
  if (!isWhole(size * size)) return String(Number(factor.toPrecision(6)));
  const text = isWhole(size) ? String(Math.round(size)) : `sqrt ${Math.round(size * size)}`;
  return `${factor < 0 ? '-' : ''}${Math.abs(factor) < 1 - 1e-9 ? '1/' : ''}${text}`;
}

/** One value for all bands, or each band's. */
const perBand = (values: string[]): string =>
  new Set(values).size === 1 ? values[0] : `(${values.join(', ')})`;

function sideWords(usages: Usage[] | undefined, name: string, [plain, reversed]: string[]): string {
  const stated = usages?.flatMap((usage) => (usage.agrees && usage.stated) || []) ?? [];
  if (stated.length === 0 || stated.length !== usages?.length) return '';
  const scaled = stated.some(({ scale }) => scale !== 1)
    ? `, times ${perBand(stated.map(({ scale }) => factorWords(scale)))}`
    : '';
  return `${name} ${perBand(stated.map((one) => (one.reversed ? reversed : plain)))}${scaled}`;
}

/** Whether the low-pass filter shows a tap order. One that does not takes that of the library's other wavelets. */
export function showsOrder({ bank }: Profile): boolean {
  const taps = bank?.analysis[0].filter((tap) => tap !== 0) ?? [];
  return maxDifference(taps, taps.toReversed()) > 1e-3;
}

/** How analysis and synthesis use the table, whatever its length. Empty for a side that does not use it. */
export const habitWords = ({ analysis, synthesis }: Conventions): string[] => [
  sideWords(analysis, 'analysis', ['correlates with the stored taps', 'convolves with the stored taps']),
  sideWords(synthesis, 'synthesis', ['adds the taps as stored', 'adds the taps reversed']),
];

/** Where each band's window starts, and in an expansive mode how long the bands are. */
export function offsetWords({
  transform,
  mode,
  dilation,
  analysis = [],
  surpluses: [surplus],
}: Conventions): string {
  const signed = (value: number) => (value === 0 ? '' : ` ${value < 0 ? '-' : '+'} ${Math.abs(value)}`);
  const starts = perBand(
    analysis.map(
      ({ applied }) => `${transform.reference?.decimates ? dilation : ''}k${signed(applied.start)}`,
    ),
  );
  if (mode === 'periodization' || !transform.reference?.decimates)
    return `in ${mode === 'periodization' ? '' : 'mode '}${mode} coefficient k reads from sample ${starts} on`;
  const lengths = perBand(
    surplus.map((extra) => `floor(${extra === 0 ? 'n' : `(n${signed(extra)})`} / ${dilation})`),
  );
  return `in ${familyOf(mode) === 'expansive' ? 'the expansive modes' : `mode ${mode}`} coefficient k reads from sample ${starts} on, and there are ${lengths} of them`;
}

function stepWords({ signalRotation, reversed, bandRotations, factors }: Conversion): string[] {
  const subjectOf = (values: number[], band: number) =>
    values[0] === values[1] ? band === 0 && 'both bands' : BANDS[band];
  const each = (values: number[], idle: number, words: (what: string, value: number) => string) =>
    values.flatMap((value, band) => {
      const what = subjectOf(values, band);
      return what && value !== idle ? [words(what, value)] : [];
    });
  return [
    ...(signalRotation ? ['rotate the signal right by 1'] : []),
    ...(reversed ? ['reverse the signal before the transform and both bands after it'] : []),
    ...each(
      bandRotations,
      0,
      (what, places) => `rotate ${what} ${places < 0 ? 'left' : 'right'} by ${Math.abs(places)}`,
    ),
    ...each(factors, 1, (what, factor) =>
      factor === -1 ? `negate ${what}` : `multiply ${what} by ${factorWords(factor)}`,
    ),
  ];
}

export const SAME_BANDS = 'nothing is needed';

/** The steps to the bands of PyWavelets' `name`, for each family of modes; empty where it is not that wavelet. */
export function conversionWords(all: readonly Conventions[], name: string | undefined): string[] {
  const conversions = all.map((conventions) =>
    name === undefined ? undefined : conversionTo(name, conventions),
  );
  const words = conversions.map(
    (conversion) => conversion && (stepWords(conversion).join(', then ') || SAME_BANDS),
  );
  if (words.every((text) => text === undefined)) return [];
  if (words.every((text) => text === SAME_BANDS)) return [SAME_BANDS];
  return all.map(({ mode }, i) => {
    const where = mode === 'periodization' ? 'in periodization, at even lengths' : 'in the expansive modes';
    return `${where}, ${words[i] ?? 'the filters meet other samples, so no steps lead there'}`;
  });
}
