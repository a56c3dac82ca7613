// The one tree that every grammar yields. It keeps what bears on arrays of numbers, and the rest is `other`.
import type { Quantity } from '../quantity.js';

export interface Entry {
  key?: string;
  value: Node;
  /** Its elements stand in the list, as after `...` or `*`. */
  isSpread?: boolean;
}

export interface Branch {
  /** Absent for `else` and `default`. */
  test?: Node;
  body: Node;
}

export interface Declaration {
  name: string;
  value?: Node;
  /** The words of its type, such as `static const float`. */
  type?: string;
  /** The declared length, or range, of each axis. */
  axes?: (Node | undefined)[];
  /** It is a pointer or a reference, so it shares the array that it is given. */
  isReference?: boolean;
}

interface Kinds {
  number: { quantity: Quantity };
  text: { text: string };
  name: { name: string };
  member: { owner: Node; name: string };
  unary: { operator: string; operand: Node };
  /** `^` is a power in every language. */
  binary: { operator: string; left: Node; right: Node };
  cast: { type: string; operand: Node };
  list: { entries: Entry[] };
  /** Its parts are joined, side by side and then row under row. */
  matrix: { rows: Node[][] };
  call: { callee: Node; entries: Entry[] };
  index: { owner: Node; indices: Node[] };
  range: { start?: Node; stop?: Node; step?: Node; isClosed?: boolean };
  comprehension: { item: Node; names: string[]; over: Node };
  assign: { target: Node; operator?: string; value: Node };
  declare: Declaration;
  macro: { name: string; parameters?: string[]; body: Node; isBracketed: boolean };
  block: { statements: Node[] };
  choice: { branches: Branch[] };
  /** With `writesBack` a change to the loop's name is a change to the element. */
  each: { names: string[]; over: Node; body: Node; writesBack?: boolean };
  while: { test?: Node; body: Node; update?: Node };
  /** A function, or with no parameters a class or module. */
  scope: { name?: string; parameters?: string[]; body: Node };
  leave: { how: 'return' | 'break' | 'continue'; value?: Node };
  /** Valid code that is not followed. Its parts may still hold arrays. */
  other: { parts: Node[] };
  /** Text that does not parse. */
  broken: { to: number };
}

/** `at` is the offset in the text at which it starts. */
export type Node = { [Kind in keyof Kinds]: { kind: Kind; at: number } & Kinds[Kind] }[keyof Kinds];
export type NodeOf<Kind extends keyof Kinds> = Extract<Node, { kind: Kind }>;

export const named = (name: string, at: number): Node => ({ kind: 'name', at, name });
export const block = (statements: Node[], at: number): Node => ({ kind: 'block', at, statements });
export const other = (parts: Node[], at: number): Node => ({ kind: 'other', at, parts });
export const entriesOf = (values: Node[]): Entry[] => values.map((value) => ({ value }));
export const list = (values: Node[], at: number): Node => ({ kind: 'list', at, entries: entriesOf(values) });

export const binary = (operator: string, left: Node, right: Node): Node => ({
  kind: 'binary',
  at: left.at,
  operator,
  left,
  right,
});

export const assignment = (target: Node, value: Node, operator?: string): Node => ({
  kind: 'assign',
  at: target.at,
  target,
  value,
  operator: operator || undefined,
});

export const called = (name: string, values: Node[], at: number): Node => ({
  kind: 'call',
  at,
  callee: named(name, at),
  entries: entriesOf(values),
});

export const wholeNumber = (re: number, at: number): Node => ({
  kind: 'number',
  at,
  quantity: { re, im: 0, step: 0, isWhole: true },
});

export const ternary = (test: Node, yes: Node, no: Node): Node => ({
  kind: 'choice',
  at: Math.min(test.at, yes.at),
  branches: [{ test, body: yes }, { body: no }],
});

/** A branch of a switch. With no labels it is the default. */
export function caseOf(subject: Node, labels: Node[], body: Node): Branch {
  const tests = labels.map((label) => binary('==', subject, label));
  return { test: tests.length > 0 ? tests.reduce((a, b) => binary('||', a, b)) : undefined, body };
}

/** The branches of a switch in the manner of C, from its labels and statements in turn. */
export function switchOf(subject: Node, items: (Node | { labels: Node[] })[]): Node {
  const cases: { labels: Node[]; statements: Node[] }[] = [];
  for (const item of items) {
    const last = cases.at(-1);
    if (!('labels' in item)) last?.statements.push(item);
    else if (last?.statements.length === 0) last.labels.push(...item.labels);
    else cases.push({ labels: [...item.labels], statements: [] });
  }
  const withoutBreak = (statements: Node[]): Node[] =>
    statements.flatMap((own) =>
      own.kind === 'block'
        ? withoutBreak(own.statements)
        : own.kind === 'leave' && own.how === 'break'
          ? []
          : own,
    );
  const branches = cases.map(({ labels, statements }) =>
    caseOf(subject, labels, block(withoutBreak(statements), statements[0]?.at ?? subject.at)),
  );
  return { kind: 'choice', at: subject.at, branches };
}

/** The last word of `h`, `w.h` or `"h"`. */
export const wordOf = (node: Node | undefined): string | undefined =>
  node?.kind === 'name' || node?.kind === 'member'
    ? node.name
    : node?.kind === 'text'
      ? node.text
      : undefined;

/** The key of a dictionary's entry. */
export const keyOf = (node: Node): string =>
  node.kind === 'number'
    ? String(node.quantity.re)
    : node.kind === 'list'
      ? node.entries.map(({ value }) => keyOf(value)).join('_')
      : (wordOf(node) ?? '');

/** The names that a loop binds: `k`, or `k, tap`. */
export const namesOf = (node: Node): string[] =>
  node.kind === 'list' ? node.entries.flatMap(({ value }) => namesOf(value)) : [wordOf(node) ?? ''];

/** The nodes directly inside one. */
export function partsOf(node: Node): Node[] {
  const parts: Node[] = [];
  const add = (value: unknown): void => {
    if (typeof value !== 'object' || value === null) return;
    if ('kind' in value) parts.push(value as Node);
    else for (const inner of Object.values(value)) add(inner);
  };
  if (node.kind !== 'number' && node.kind !== 'name') for (const value of Object.values(node)) add(value);
  return parts;
}
