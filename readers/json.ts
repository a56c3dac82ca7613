// JSON is read by the reader of code, which keeps the printed digits. Only the documents of spec/ go through JSON.parse.
import type { LiftingScheme } from '../src/documents.js';
import { readCode } from './code/code.js';
import { sourceOf } from './code/context.js';
import type { Found } from './found.js';
import { requireAtMost } from './limits.js';
import { memberName } from './names.js';
import { exact, literal } from './quantity.js';
import { isLifting, type Place, type ReadDocument, type ReadOptions } from './reading.js';
import { JSON_TEXT } from './syntax/languages.js';
import { parseJson } from './syntax/notation.js';
import { type Node, partsOf } from './syntax/tree.js';
import { Unreadable } from './unreadable.js';

/** Other JSON has steps too, and none of those has taps or a half of the samples as its target. */
const isLiftingStep = (step: { taps?: unknown; target?: unknown } | null): boolean =>
  step?.taps !== undefined || step?.target === 'even' || step?.target === 'odd';

function schemaOf(value: object): string | undefined {
  if ('dilation' in value && 'analysis' in value) return 'bank.schema.json';
  if ('stateMatrix' in value) return 'realization.schema.json';
  const hasSteps = 'steps' in value && Array.isArray(value.steps) && value.steps.some(isLiftingStep);
  return hasSteps ? 'lifting.schema.json' : undefined;
}

function documentsIn(
  value: unknown,
  name?: string,
  path: string[] = [],
): (ReadDocument & { path: string[] })[] {
  if (typeof value !== 'object' || value === null) return [];
  requireAtMost('depth', path.length);
  if (schemaOf(value)) {
    const own = 'name' in value && typeof value.name === 'string' ? value.name : name;
    return [{ ...(own && { name: own }), document: value as ReadDocument['document'], path }];
  }
  return Object.entries(value).flatMap(([key, member]) =>
    typeof member === 'object'
      ? documentsIn(member, Array.isArray(value) ? `${name ?? ''}[${key}]` : memberName(name, key), [
          ...path,
          key,
        ])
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

/** Where the value at a path of keys is written, or else the nearest one around it. */
function placesIn(text: string): (path: readonly (string | number)[]) => Place {
  const [source, root] = [sourceOf(text, JSON_TEXT), partsOf(parseJson(text))[0]];
  const child = (node: Node, key: string | number): Node =>
    (node.kind === 'list' &&
      node.entries.findLast((entry, k) => (entry.key ?? String(k)) === String(key))?.value) ||
    node;
  return (path) => source.placeOf(path.reduce(child, root).at);
}

const constantPaths = ({ steps }: LiftingScheme): (string | number)[][] => [
  ...steps.flatMap(({ taps }, k) => taps.map((_, n) => ['steps', k, 'taps', n])),
  ['scale', 0],
  ['scale', 1],
];

export async function readJsonText(text: string, options: ReadOptions): Promise<Found> {
  const found = await readCode(text, JSON_TEXT, options);
  if (!/"(analysis|stateMatrix|steps)"/.test(text)) return found;
  const documents = documentsIn(parsedJson(text));
  if (documents.length === 0) return found;
  const { schemaProblem } = await import('./schemas.js');
  for (const { name, document, path } of documents) {
    const schema = schemaOf(document) ?? '';
    const problem = schemaProblem(schema, document);
    if (problem)
      throw new Unreadable(
        `${name ?? 'the document'} is not valid: ${problem}. See spec/${schema}.`,
        placesIn(text)([...path, ...problem.split(' ')[0].split('/').slice(1)]).line,
      );
  }
  const others = found.arrays.filter(
    ({ name = '', values }) =>
      values.length > 1 &&
      !/(^|\.)(analysis|synthesis|denominators|offsets|(state|input|output)Matrix|feedthrough|steps|scale)\b/.test(
        name,
      ),
  );
  const notes =
    others.length > 0
      ? [
          `left out as part of no bank: ${others.length} more lists, the first ${others[0].name ?? 'with no name'}`,
        ]
      : [];
  const steps = printedSteps(text);
  const placeOf = documents.some(({ document }) => isLifting(document)) ? placesIn(text) : undefined;
  const read = documents.map(({ path, ...one }) => ({
    ...one,
    steps,
    ...(placeOf &&
      isLifting(one.document) && {
        places: constantPaths(one.document).map((own) => placeOf([...path, ...own])),
      }),
  }));
  return { how: 'JSON', arrays: [], documents: read, notes };
}
