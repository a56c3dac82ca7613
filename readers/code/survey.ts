// What a statement mentions and whether it writes a table, told without following it.
import { isInteger } from '../quantity.js';
import { keyOf, type Node, type NodeOf, partsOf, wordOf } from '../syntax/tree.js';
import { pathOf } from './context.js';

interface Survey {
  names: Set<string>;
  /** The names that it copies whole, as in `h = db4`. */
  copied: string[];
  /** The names that it counts up or down. */
  counters: string[];
  writesTaps: boolean;
}

const surveys = new WeakMap<Node, Survey>();

const isNumeric = (node: Node): boolean =>
  node.kind === 'number' ||
  (/^(unary|binary|cast|call|list)$/.test(node.kind) && partsOf(node).some(isNumeric));

const hasFraction = (node: Node): boolean =>
  node.kind === 'number'
    ? !isInteger(node.quantity) && node.quantity.step < 2e-3
    : (node.kind === 'call' &&
        /sqrt/i.test(wordOf(node.callee) ?? '') &&
        node.entries[0]?.value.kind === 'number') ||
      partsOf(node).some(hasFraction);

const isRowOfTaps = ({ entries }: NodeOf<'call'>): boolean =>
  entries.length >= 4 && entries.every(({ value }) => isNumeric(value) && hasFraction(value));

function isTable(node: Node): boolean {
  if (
    node.kind === 'list' ||
    node.kind === 'matrix' ||
    (node.kind === 'call' && (wordOf(node.callee) === 'c' || isRowOfTaps(node)))
  ) {
    const entries = partsOf(node);
    return (
      entries.filter(isNumeric).length > 1 ||
      (entries.length > 1 &&
        entries.every((own) => /^(name|unary)$/.test(own.kind)) &&
        entries.some((own) => own.kind === 'unary'))
    );
  }
  if (node.kind === 'call')
    return (
      /^(push|append|add|emplace|set|put)/i.test(wordOf(node.callee) ?? '') &&
      node.entries.some(({ value }) => isNumeric(value) && hasFraction(value))
    );
  if (node.kind !== 'assign' || node.operator) return false;
  const { target, value } = node;
  const index =
    target.kind === 'index'
      ? target.indices.at(-1)
      : target.kind === 'call'
        ? target.entries.at(-1)?.value
        : undefined;
  return index
    ? index.kind === 'number' && isNumeric(value)
    : /\d$/.test(pathOf(target) ?? '') && hasFraction(value);
}

export function surveyOf(root: Node): Survey {
  const known = surveys.get(root);
  if (known) return known;
  const survey: Survey = { names: new Set(), copied: [], counters: [], writesTaps: false };
  for (const open = [root]; open.length > 0;) {
    const node = open.pop() as Node;
    if ('name' in node && node.name) survey.names.add(node.name).add(node.name.replace(/(?<=.)\..*/, ''));
    if (node.kind === 'assign' && node.value.kind === 'name') survey.copied.push(node.value.name);
    if (
      node.kind === 'assign' &&
      node.target.kind === 'name' &&
      /^[-+]$/.test(node.operator ?? '') &&
      node.value.kind === 'number'
    )
      survey.counters.push(node.target.name);
    survey.writesTaps ||= isTable(node);
    for (const part of partsOf(node)) open.push(part);
  }
  surveys.set(root, survey);
  return survey;
}

/** A branch is called after what its test compares with: `db2`, `HAAR` or `N=4`. */
export function labelOf(test: Node | undefined): string | undefined {
  if (!test) return undefined;
  if (test.kind === 'text') return test.text.trim() || undefined;
  if (test.kind === 'binary' && test.operator === '==' && test.left.kind !== 'text') {
    const { left, right } = test;
    const subject =
      left.kind === 'call' ? wordOf(left.callee) : wordOf(left.kind === 'index' ? left.owner : left);
    if (right.kind !== 'number') return labelOf(right) ?? wordOf(right);
    return (left.kind === 'call' && labelOf(left)) || `${subject ?? 'case'}=${keyOf(right)}`;
  }
  const labels = partsOf(test).flatMap((part) => labelOf(part) ?? []);
  return (test.kind === 'binary' && test.operator === '&&' ? labels.join('.') : labels[0]) || undefined;
}
