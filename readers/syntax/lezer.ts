// Parses with a grammar of Lezer, which recovers from errors, and lowers its tree to ours by a table of rules.
import type { Parser } from '@lezer/common';
import { READ_LIMITS, requireAtMost } from '../limits.js';
import { type Entry, type Node, other } from './tree.js';

/** A node of Lezer's tree, with no comments. */
export interface Syntax {
  type: string;
  from: number;
  to: number;
  children: Syntax[];
  hasError: boolean;
}

export type Rule = (syntax: Syntax, lowering: Lowering) => Node;

/** Each key lists the types of node that its rule lowers. Any other node is kept for its parts. */
export type Rules = Record<string, Rule>;

export const ERROR = '⚠';

/** Lezer nests each `else if`, and each term of a sum, in the one before. */
const DEEPEST = 16 * READ_LIMITS.depth;

/** Text that the grammar needs and the file lacks. */
export interface Insertion {
  at: number;
  text: string;
}

/** The text with the insertions, which come in order, and the way back from its offsets to those of the file. */
function amended(text: string, insertions: readonly Insertion[]): [string, (at: number) => number] {
  if (insertions.length === 0) return [text, (at) => at];
  const parts = insertions.map((own, k) => text.slice(insertions[k - 1]?.at ?? 0, own.at) + own.text);
  const whole = parts.join('') + text.slice(insertions[insertions.length - 1].at);
  const offsets = new Uint32Array(whole.length + 1);
  let [at, next] = [0, 0];
  for (let own = 0; own <= text.length; own++) {
    while (insertions[next]?.at === own) offsets.fill(own, at, (at += insertions[next++].text.length));
    offsets[at++] = own;
  }
  return [whole, (own) => offsets[own]];
}

function syntaxOf(parser: Parser, given: string, offset: number, insertions: readonly Insertion[]): Syntax {
  const [text, offsetOf] = amended(given, insertions);
  const path: Syntax[] = [{ type: '', from: 0, to: 0, children: [], hasError: false }];
  parser.parse(text).iterate({
    enter({ name, from, to }) {
      if (name.endsWith('Comment')) return false;
      const own = {
        type: name,
        from: offset + offsetOf(from),
        to: offset + offsetOf(to),
        children: [],
        hasError: name === ERROR,
      };
      path[path.length - 1].children.push(own);
      if (path.push(own) > DEEPEST) requireAtMost('depth', Infinity);
      return true;
    },
    leave() {
      if (path.pop()?.hasError) path[path.length - 1].hasError = true;
    },
  });
  return path[0].children[0];
}

const isOperand = ({ type }: Syntax): boolean =>
  /^([A-Z]|this$|self$|null$|super$)/.test(type) && !/Op$|^(Equals|Arrow|Spread)$/.test(type);

/** The children that are no keyword, operator or punctuation. */
export const operandsOf = (syntax: Syntax | undefined): Syntax[] => syntax?.children.filter(isOperand) ?? [];

export const childOf = (syntax: Syntax | undefined, type: RegExp): Syntax | undefined =>
  syntax?.children.find((child) => type.test(child.type));

/** The children between those of this type. */
export function runsOf(children: readonly Syntax[], separator: string): Syntax[][] {
  const runs: Syntax[][] = [[]];
  for (const child of children) {
    if (child.type === separator) runs.push([]);
    else runs[runs.length - 1].push(child);
  }
  return runs;
}

/** Without the brackets around them. */
export const insideOf = ({ children }: Syntax): Syntax[] =>
  children.filter(({ type }) => !/^[()[\]{}]$/.test(type));

const holdsList = (syntax: Syntax): boolean =>
  syntax.children.some((child) => child.type === ',' || holdsList(child));

export class Lowering {
  private readonly rules = new Map<string, Rule>();

  constructor(
    private readonly parser: Parser,
    tables: Rules[],
    readonly text: string,
  ) {
    for (const [types, rule] of tables.flatMap((table) => Object.entries(table)))
      for (const type of types.split(' ')) this.rules.set(type, rule);
  }

  /** `text` stands for the file's own from `offset` on, with whatever would mislead the grammar masked. */
  parse(text: string, offset = 0, insertions: readonly Insertion[] = []): Syntax {
    return syntaxOf(this.parser, text, offset, insertions);
  }

  spelled(syntax: Syntax | undefined): string {
    return syntax ? this.text.slice(syntax.from, syntax.to) : '';
  }

  readonly lower = (syntax: Syntax | undefined): Node => {
    if (!syntax) return other([], 0);
    const rule = this.rules.get(syntax.type);
    return rule ? rule(syntax, this) : other(this.parts(syntax), syntax.from);
  };

  /** With what the parser passed over in recovering. */
  parts({ children }: Syntax): Node[] {
    return children.filter((child) => isOperand(child) || child.type === ERROR).map(this.lower);
  }

  /** The entries between commas. One with an error is broken, unless the error belongs to a list within it. */
  entries(children: readonly Syntax[], entryOf: (run: Syntax[]) => Entry): Entry[] {
    const runs = runsOf(children, ',');
    if (runs[runs.length - 1].length === 0) runs.pop();
    return runs.map((run): Entry => {
      const at = run[0]?.from ?? children[0].from;
      const isBroken =
        run.length === 0 || run.some((own) => own.type === ERROR || (own.hasError && !holdsList(own)));
      return isBroken ? { value: { kind: 'broken', at, to: run.at(-1)?.to ?? at } } : entryOf(run);
    });
  }
}
