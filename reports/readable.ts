// Taps, signals and the rest of a counterexample as a person would write them. `--json` has them exactly.
import type { Bank, LawCase, Signal } from '../src/documents.js';
import { stringify } from '../src/json.js';
import { resized, samplesOf, SIGNAL_CLASSES } from '../src/transforms/samples.js';

export type Line = [label: string, text: string];

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const isNumber = (value: unknown): boolean =>
  typeof value === 'number' || ['NaN', 'Infinity', '-Infinity'].includes(value as string);

/** Numbers with spaces between them, and each inner list in brackets. */
export function numbersText(value: unknown, digits = 17, depth = 0): string {
  if (isNumber(value)) return String(Number(Number(value).toPrecision(digits)));
  if (depth > 8) return '...';
  if (isRecord(value))
    return Object.entries(value)
      .map(([name, part]) => `${name} ${numbersText(part, digits, depth + 1)}`)
      .join(', ');
  if (!Array.isArray(value)) return String(value);
  const text = value.map((part) => numbersText(part, digits, depth + 1)).join(' ');
  return depth > 0 || value.length === 0 ? `[${text}]` : text;
}

function signalText(signal: Signal, shape: readonly number[] = []): string {
  if (Array.isArray(signal)) {
    const rowsOf = (list: number[], [count, ...rest]: readonly number[]): unknown[] =>
      rest.length === 0
        ? list
        : Array.from({ length: count }, (_, i) =>
            rowsOf(list.slice((i * list.length) / count, ((i + 1) * list.length) / count), rest),
          );
    return numbersText(
      shape.reduce((size, side) => size * side, 1) === signal.length ? rowsOf(signal, shape) : signal,
    );
  }
  const { class: name, length, variant = 0, scale = 1 } = signal;
  const size = shape.length > 1 ? shape.join(' x ') : length.toLocaleString('en-US');
  if (name === 'zero' || name === 'constant') return `${size} samples, all ${name === 'zero' ? 0 : scale}`;
  if (name === 'impulse') return `${size} samples, all 0 but ${scale} at index ${variant % length}`;
  const first =
    name === 'step' || name === 'polynomial'
      ? ''
      : `: ${numbersText(samplesOf(resized(signal, Math.min(length, 4))), 4)} ...`;
  return `${size} samples of ${name} ${variant}${scale === 1 ? '' : `, times ${scale}`}${first}`;
}

const bankLines = ({ analysis, synthesis = [] }: Bank): Line[] =>
  Object.entries({ analysis, synthesis }).flatMap(([side, filters]) =>
    filters.map((taps, band): Line => [`${side}[${band}]`, numbersText(taps)]),
  );

const isBank = (value: unknown): value is Bank =>
  isRecord(value) &&
  [value.analysis, value.synthesis ?? []].every(
    (side) => Array.isArray(side) && side.every((taps) => Array.isArray(taps) && taps.every(isNumber)),
  );

const isSignal = (value: unknown): value is Signal =>
  Array.isArray(value)
    ? value.every(isNumber)
    : isRecord(value) &&
      SIGNAL_CLASSES.some((name) => name === value.class) &&
      Number.isInteger(value.length) &&
      Number(value.length) > 0;

function caseLines(input: LawCase & { signal: Signal }): Line[] {
  const {
    transform,
    wavelet,
    mode,
    levels,
    shape,
    axis,
    axes = axis === undefined ? undefined : [axis],
    signal,
    other,
    factor,
  } = input;
  const named = {
    mode,
    depth: levels,
    axes,
    origin: input.origin,
    precision: input.precision,
    layout: input.layout,
    factor,
  };
  const words = Object.entries(named).flatMap(([name, value]) =>
    value === undefined ? [] : `${name} ${numbersText(value)}`,
  );
  const sides =
    Array.isArray(shape) && shape.length <= 8 && shape.every((side) => Number.isInteger(side) && side > 0)
      ? shape
      : undefined;
  return [
    ['input', [transform, isBank(wavelet) ? 'a custom bank' : wavelet, ...words].filter(Boolean).join(', ')],
    ...(isBank(wavelet) ? bankLines(wavelet) : []),
    ['signal', signalText(signal, sides)],
    ...(isSignal(other) ? [['other', signalText(other, sides)] as Line] : []),
  ];
}

/** The input of a law, of a table, or else as JSON. Of a table, only the filters that show the fault. */
export function inputLines(input: unknown): Line[] {
  if (isRecord(input) && isSignal(input.signal) && typeof input.mode === 'string')
    return caseLines(input as never);
  if (!isRecord(input) || !isBank(input.bank)) return [['input', stringify(input)]];
  const { filters, ...place } = isRecord(input.at) ? input.at : {};
  const all = bankLines(input.bank);
  const shown = all.filter(([name]) => Array.isArray(filters) && filters.includes(name));
  return [
    ...(Object.keys(place).length > 0 ? [['at', numbersText(place)] as Line] : []),
    ...(shown.length > 0 ? shown : all),
  ];
}

/** Without the picture that an HTML report draws from it. */
export function withoutErrorMap(actual: unknown): unknown {
  if (!isRecord(actual) || !('errorMap' in actual)) return actual;
  const rest = Object.fromEntries(Object.entries(actual).filter(([name]) => name !== 'errorMap'));
  return 'from' in rest ? rest : rest.values;
}

/** Both with enough digits to show an error of this size. */
export function outputLines(expected: unknown, actual: unknown, error: number): Line[] {
  const digits = Math.min(17, Math.max(6, Math.ceil(-Math.log10(error)) + 3) || 17);
  const isNumeric = (value: unknown, depth = 0): boolean =>
    isNumber(value) ||
    (typeof value === 'object' &&
      value !== null &&
      depth < 10 &&
      Object.entries(value).every(([name, part]) => name === 'part' || isNumeric(part, depth + 1)));
  return Object.entries({ expected, actual: withoutErrorMap(actual) }).flatMap(([label, value]): Line[] =>
    value === undefined ? [] : [[label, isNumeric(value) ? numbersText(value, digits) : stringify(value)]],
  );
}
