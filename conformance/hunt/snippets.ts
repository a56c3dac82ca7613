// A counterexample in the forms in which a researcher takes it away.
import { isRecord } from '../../properties/hunt/input.js';
import { constructedBanks } from '../../reports/html/input-banks.js';
import type { Complex, SavedCounterexample, Scalar } from '../../src/documents.js';
import { plain } from '../../src/text.js';
import type { StoredInput } from './jobs.js';

const isComplex = (value: unknown): value is Complex =>
  isRecord(value) &&
  Object.keys(value).length === 2 &&
  typeof value.re === 'number' &&
  typeof value.im === 'number';
const isScalar = (value: unknown): value is Scalar => typeof value === 'number' || isComplex(value);

/** The extents of a full array of numbers, or undefined for anything else. */
function shapeOf(value: unknown): number[] | undefined {
  if (!Array.isArray(value)) return isScalar(value) ? [] : undefined;
  const [first = [], ...rest] = value.map((part) => shapeOf(part) ?? [NaN]);
  const isFull = !first.includes(NaN) && rest.every((shape) => String(shape) === String(first));
  return isFull ? [value.length, ...first] : undefined;
}

/** A string literal of JavaScript and of Python, with nothing in it that a terminal acts on. */
const quoted = (text: string): string => plain(JSON.stringify(text));

function vitest({ conjecture: { file, statement = file }, inputText, margin }: SavedCounterexample): string {
  return [
    "import { expect, test } from 'vitest';",
    `import claim from ${quoted(/^(\.\.\/|\w:)/.test(file) ? file : `./${file}`)};`,
    '',
    `test(${quoted(`refuted: ${statement}`)}, async () => {`,
    `  const input = ${plain(inputText)};`,
    '  expect((await claim.given?.(input)) ?? true).toBe(true);',
    margin === undefined
      ? '  expect(await claim.holds?.(input)).toBe(false);'
      : '  expect(await claim.margin?.(input)).toBeLessThan(0);',
    '});',
  ].join('\n');
}

function python(value: unknown, inArray = false): string {
  if (isComplex(value)) return `complex(${value.re}, ${value.im})`;
  if (typeof value === 'string') return quoted(value);
  if (Array.isArray(value)) {
    const isArray = inArray || (value.length > 0 && shapeOf(value) !== undefined);
    const list = `[${value.map((part) => python(part, isArray)).join(', ')}]`;
    return isArray && !inArray ? `np.array(${list})` : list;
  }
  if (isRecord(value))
    return `{${Object.entries(value)
      .map(([key, part]) => `${quoted(key)}: ${python(part)}`)
      .join(', ')}}`;
  if (typeof value === 'boolean') return value ? 'True' : 'False';
  return value === null ? 'None' : String(value);
}

const TEX_ESCAPES: Record<string, string> = {
  '\\': '\\textbackslash{}',
  '^': '\\textasciicircum{}',
  '~': '\\textasciitilde{}',
};

const texText = (text: string): string =>
  `\\text{${plain(text).replace(/[\\^~{}$&#%_]/g, (character) => TEX_ESCAPES[character] ?? `\\${character}`)}}`;

const texNumber = (value: number): string => String(value).replace(/e\+?(-?\d+)/, ' \\times 10^{$1}');

function tex(value: unknown): string {
  if (typeof value === 'number') return texNumber(value);
  if (isComplex(value) && value.re === 0) return `${texNumber(value.im)}\\,i`;
  if (isComplex(value))
    return `${texNumber(value.re)} ${value.im < 0 ? '-' : '+'} ${texNumber(Math.abs(value.im))}\\,i`;
  if (Array.isArray(value)) {
    const shape = shapeOf(value);
    if (shape?.length !== 2 || shape[1] === 0) return `\\left(${value.map(tex).join(',\\ ')}\\right)`;
    // pmatrix stops at ten columns.
    const rows = (value as Scalar[][]).map((row) => row.map(tex).join(' & ')).join(' \\\\ ');
    return `\\left(\\begin{array}{${'r'.repeat(shape[1])}} ${rows} \\end{array}\\right)`;
  }
  if (!isRecord(value)) return texText(String(value));
  return `\\left\\{${Object.entries(value)
    .map(([key, part]) => `${texText(key)} = ${tex(part)}`)
    .join(',\\ ')}\\right\\}`;
}

/** What is typeset of computed taps. NumPy gets every digit. */
const TYPESET_DIGITS = 6;

const shortened = (value: unknown): unknown =>
  JSON.parse(JSON.stringify(value), (_, part) =>
    typeof part === 'number' ? Number(part.toFixed(TYPESET_DIGITS)) : part,
  );

/** An input that JSON cannot hold appears as its text. */
function typeset(stored: StoredInput): { numpy: string; latex: string } {
  const input = stored.input === undefined ? stored.inputText : stored.input;
  const banks = constructedBanks(input);
  const filters = Object.entries(banks.length === 1 ? banks[0] : {}).filter(([name]) =>
    ['analysis', 'denominators'].includes(name),
  );
  const fields = Object.entries(isRecord(input) && !isComplex(input) ? input : { input });
  const equations = [
    ...fields.map(([name, value]) => `  ${texText(name)} &= ${tex(value)}`),
    ...filters.map(([name, value]) => `  ${texText(name)} &\\approx ${tex(shortened(value))}`),
  ];
  return {
    numpy: `import numpy as np\n\n${[['case', input], ...filters].map(([name, value]) => `${name} = ${python(value)}\n`).join('')}`,
    latex: `\\begin{align*}\n${equations.join(' \\\\\n')}\n\\end{align*}\n`,
  };
}

export const snippetsOf = (saved: SavedCounterexample): NonNullable<SavedCounterexample['snippets']> => ({
  vitest: `${vitest(saved)}\n`,
  ...typeset(saved),
});

/** What is printed above the report. An optimum refutes nothing, so it has no test. */
export function snippetText(found: StoredInput & Pick<SavedCounterexample, 'snippets'>): string {
  const { numpy, latex } = found.snippets ?? typeset(found);
  const test = found.snippets ? `// As a vitest test\n${found.snippets.vitest}\n` : '';
  return `${test}# In NumPy\n${numpy}\n% In LaTeX, with amsmath\n${latex}\n`;
}
