// JSON is read by the reader of code, which keeps the printed digits. Only banks and realizations go through JSON.parse.
import { readCode } from './code/code.js';
import { JSON_TEXT } from './syntax/languages.js';
import type { Found } from './found.js';
import { requireAtMost } from './limits.js';
import { memberName } from './names.js';
import { exact, literal } from './quantity.js';
import type { ReadDocument, ReadOptions } from './reading.js';
import { Unreadable } from './unreadable.js';

function schemaOf(value: object): string | undefined {
  if ('dilation' in value && 'analysis' in value) return 'bank.schema.json';
  return 'stateMatrix' in value ? 'realization.schema.json' : undefined;
}

function documentsIn(value: unknown, name?: string, depth = 0): ReadDocument[] {
  if (typeof value !== 'object' || value === null) return [];
  requireAtMost('depth', depth);
  if (schemaOf(value)) {
    const own = 'name' in value && typeof value.name === 'string' ? value.name : name;
    return [{ ...(own && { name: own }), document: value as ReadDocument['document'] }];
  }
  return Object.entries(value).flatMap(([key, member]) =>
    typeof member === 'object'
      ? documentsIn(member, Array.isArray(value) ? `${name ?? ''}[${key}]` : memberName(name, key), depth + 1)
      : [],
  );
}

export function parsedJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** JSON.parse drops final zeros. Where one number is printed in two ways, the coarser stands. */
function printedSteps(text: string): Map<number, number> {
  const steps = new Map<number, number>();
  for (const [numeral] of text.matchAll(/(?<![\w.])\d[\d.]*(?:e[-+]?\d+)?/gi)) {
    const { re, step } = literal(numeral) ?? exact(NaN);
    steps.set(re, Math.max(step, steps.get(re) ?? 0));
  }
  return steps;
}

export async function readJsonText(text: string, options: ReadOptions): Promise<Found> {
  const found = await readCode(text, JSON_TEXT, options);
  if (!/"(analysis|stateMatrix)"/.test(text)) return found;
  const documents = documentsIn(parsedJson(text));
  if (documents.length === 0) return found;
  const { schemaProblem } = await import('./schemas.js');
  for (const { name, document } of documents) {
    const schema = schemaOf(document) ?? '';
    const problem = schemaProblem(schema, document);
    if (problem)
      throw new Unreadable(`${name ?? 'the document'} is not valid: ${problem}. See spec/${schema}.`);
  }
  const others = found.arrays.filter(
    ({ name = '', values }) =>
      values.length > 1 &&
      !/(^|\.)(analysis|synthesis|denominators|offsets|(state|input|output)Matrix|feedthrough)\b/.test(name),
  );
  const notes =
    others.length > 0
      ? [
          `left out as part of no bank: ${others.length} more lists, the first ${others[0].name ?? 'with no name'}`,
        ]
      : [];
  const steps = printedSteps(text);
  return { how: 'JSON', arrays: [], documents: documents.map((one) => ({ ...one, steps })), notes };
}
