import { fractionsIn, type Found } from '../found.js';
import type { Quantity } from '../quantity.js';
import type { ReadOptions, Unread } from '../reading.js';
import { GRAMMARS } from '../syntax/grammars.js';
import { bareCode, JSON_TEXT, type Language, NOTATION } from '../syntax/languages.js';
import { parseFormula } from '../syntax/notation.js';
import { type Node, partsOf } from '../syntax/tree.js';
import { Unreadable } from '../unreadable.js';
import { type Source, sourceOf } from './context.js';
import { deliver } from './deliver.js';
import { variablesOf } from './follow.js';
import { lacksComma } from './lists.js';
import { Program } from './program.js';
import { isSingle, UNKNOWN } from './values.js';
import { World } from './world.js';

/** Two or more long fractions with little between them. */
const RUN = /\d*\.\d{3}[\w.+-]*(?:[\s,;&\\+-]{1,200}\d*\.\d{2}[\w.+-]*)+/g;

/** Whatever the grammar made of the text, no run of numbers is lost in silence. */
function overlooked(found: Found, tree: Node, source: Source): Unread[] {
  const lines = new Set([
    ...found.arrays.flatMap(({ places = [] }) => places.map((place) => place?.line)),
    ...(found.unread ?? []).map(({ problem }) => problem.line),
  ]);
  const parsed = new Set<number>();
  for (const open = [tree]; open.length > 0;) {
    const node = open.pop() as Node;
    if (node.kind === 'number') parsed.add(node.at);
    else for (const part of partsOf(node)) open.push(part);
  }
  const bare = bareCode(source.text, source.language);
  return [...bare.matchAll(RUN)].flatMap(({ 0: run, index }): Unread[] => {
    const [first, last] = [index, index + run.length].map((at) => source.placeOf(at).line);
    if (parsed.has(index) || lines.has(first) || lines.has(last)) return [];
    const isCutShort = !/[\])}/]/.test(bare.slice(index + run.length)) && /[[({/]/.test(bare.slice(0, index));
    if (!isCutShort && fractionsIn(run).length < 3) return [];
    const cause = isCutShort
      ? 'a bracket is never closed. Check that the file is whole'
      : `this statement is not understood as ${source.language.title}. Correct it, or put the numbers in a plain list`;
    return [
      {
        problem: new Unreadable(`${cause}.`, first),
        numbers: fractionsIn(run),
        fault: isCutShort ? 'slip' : undefined,
      },
    ];
  });
}

export async function readCode(
  text: string,
  language: Language,
  { deadline = Infinity }: ReadOptions,
  firstLine = 1,
): Promise<Found> {
  const tree = (await GRAMMARS[language.grammar]())(text, deadline);
  const source = sourceOf(text, language, firstLine);
  const found = deliver(variablesOf(tree, source), source);
  const unread = [...(found.unread ?? []), ...overlooked(found, tree, source)];
  return { ...found, unread, isMixed: language !== NOTATION && language !== JSON_TEXT };
}

/** The number that a cell of a table spells, such as `(1+√3)/8` or `0.5-0.2i`. */
export function closedForm(text: string): Quantity | undefined {
  const formula = parseFormula(text);
  if (lacksComma(formula)) return undefined;
  const value = new Program(sourceOf(text, NOTATION), () => UNKNOWN).evaluate(formula, new World());
  return isSingle(value) && !value.items[0].isScaleFree ? { ...value.items[0], place: undefined } : undefined;
}
