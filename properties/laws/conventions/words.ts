// Conventions in plain words. Wavelets that share them share a sentence.
import { maxDifference } from '../../../src/arrays.js';
import { familyOf } from '../../../src/transforms/index.js';
import type { Conventions, Usage } from './conventions.js';
import { type Conversion, conversionTo } from './conversion.js';
import type { Profile } from './profile.js';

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
  const words = `${name} ${perBand(stated.map((one) => (one.reversed ? reversed : plain)))}`;
  const factors = perBand(stated.map(({ scale }) => factorWords(scale)));
  return stated.some(({ scale }) => scale !== 1) ? `${words}, times ${factors}` : words;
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
export function offsetWords({ transform, mode, dilation, analysis = [], surpluses }: Conventions): string {
  const signed = (value: number) => (value === 0 ? '' : ` ${value < 0 ? '-' : '+'} ${Math.abs(value)}`);
  const stride = transform.reference?.decimates ? dilation : '';
  const starts = perBand(analysis.map(({ applied }) => `${stride}k${signed(applied.start)}`));
  const reads = `coefficient k reads from sample ${starts} on`;
  if (mode === 'periodization' || !stride)
    return `in ${mode === 'periodization' ? '' : 'mode '}${mode} ${reads}`;
  const lengths = surpluses[0].map(
    (extra) => `floor(${extra === 0 ? 'n' : `(n${signed(extra)})`} / ${dilation})`,
  );
  const where = familyOf(mode) === 'expansive' ? 'the expansive modes' : `mode ${mode}`;
  return `in ${where} ${reads}, and there are ${perBand(lengths)} of them`;
}

export const SAME_BANDS = 'nothing is needed';

function stepWords({ signalRotation, reversed, bandRotations, factors }: Conversion): string {
  const named = ([low, high]: number[]) =>
    Object.entries(low === high ? { 'both bands': low } : { 'the approximation': low, 'the detail': high });
  const steps = [
    signalRotation && 'rotate the signal right by 1',
    reversed && 'reverse the signal before the transform and both bands after it',
    ...named(bandRotations).map(
      ([what, by]) => by && `rotate ${what} ${by < 0 ? 'left' : 'right'} by ${Math.abs(by)}`,
    ),
    ...named(factors).map(([what, by]) =>
      by === -1 ? `negate ${what}` : by !== 1 && `multiply ${what} by ${factorWords(by)}`,
    ),
  ];
  return steps.filter(Boolean).join(', then ') || SAME_BANDS;
}

/** The steps to the bands of PyWavelets' `name`, for each family of modes; empty where it is not that wavelet. */
export function conversionWords(all: readonly Conventions[], name = ''): string {
  const words = all
    .map((one) => conversionTo(name, one))
    .map((conversion) => conversion && stepWords(conversion));
  if (words.every((text) => text === undefined)) return '';
  if (words.every((text) => text === SAME_BANDS)) return SAME_BANDS;
  const where = ({ mode }: Conventions) =>
    mode === 'periodization' ? 'periodization, at even lengths' : 'the expansive modes';
  const none = 'the filters meet other samples, so no steps lead there';
  return all.map((one, i) => `in ${where(one)}, ${words[i] ?? none}`).join('; ');
}
