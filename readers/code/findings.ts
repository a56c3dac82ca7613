// The arrays inside the values of a program, each with its name.
import { memberName } from '../names.js';
import { isInteger } from '../quantity.js';
import { quoted } from '../unreadable.js';
import { contentOf } from './draft.js';
import {
  type Collection,
  isSingle,
  isWritten,
  type Member,
  type Tensor,
  tensor,
  type Unknown,
  type Value,
} from './values.js';
import type { Variable } from './world.js';

export interface Finding {
  /** The variable and the keys that lead to it. It may be empty. */
  name: string;
  variable: Variable;
  value: Tensor | Unknown;
  /** It is only an argument, or a part of something that is not worked out. */
  isLoose: boolean;
}

/** `[{"n": 0, "h": 0.48}, ...]` is a table, with a list for each key. */
function asColumns({ members }: Collection): Member[] | undefined {
  const isRecord = ({ key, value }: Member) =>
    key === undefined &&
    value.kind === 'collection' &&
    value.members.every((own) => own.value.kind === 'text' || isSingle(own.value));
  if (members.length < 2 || !members.every(isRecord)) return undefined;
  const rows = members.map(({ value }) => (value as Collection).members);
  const columns = rows[0].slice(0, 64).flatMap(({ key }) => {
    const items = rows.flatMap((row) =>
      row.flatMap((own) => (own.key === key && isSingle(own.value) ? own.value.items : [])),
    );
    return key !== undefined && items.length === rows.length ? [{ key, items }] : [];
  });
  const index = columns.find(({ key, items }) => /^(n|k|i|index|tap)$/i.test(key) && items.every(isInteger));
  const order = rows.map((_, k) => k).sort((a, b) => (index ? index.items[a].re - index.items[b].re : 0));
  const hasGap = index && order.some((row, k) => index.items[row].re !== index.items[order[0]].re + k);
  return columns
    .filter((column) => column !== index)
    .map(({ key, items }) => ({
      key,
      value: hasGap
        ? {
            kind: 'unknown',
            reason: `the index ${quoted(index.key)} skips or repeats. Give each tap once`,
            fault: 'gap',
            numbers: items.map(({ re }) => re),
          }
        : tensor(order.map((row) => items[row])),
    }));
}

export function findingsIn(variable: Variable, spend: (steps: number) => void): Finding[] {
  const found: Finding[] = [];
  const walk = (value: Value, name: string, isLoose: boolean): void => {
    spend(1);
    if (isWritten(value) || (value.kind === 'unknown' && value.numbers))
      found.push({ name, variable, value, isLoose });
    const members =
      value.kind === 'collection'
        ? (asColumns(value) ?? value.members)
        : value.kind === 'unknown'
          ? (value.parts ?? [])
          : [];
    const title = members.find(
      (own) => own.value.kind === 'text' && /^(name|wavelet|id|label)?$/i.test(own.key ?? ''),
    )?.value;
    // A variable's own name is the better one, and an index the worse.
    const isTitled =
      title?.kind === 'text' && /^[^\n]{1,40}$/.test(title.text) && (name === '' || name.endsWith(']'));
    const stem = isTitled ? memberName(name.replace(/\[\d*\]$/, ''), title.text) : name;
    const unnamed = members.filter(
      (own) =>
        own.key === undefined &&
        own.value.kind !== 'text' &&
        !isSingle(own.value) &&
        (own.value.kind !== 'unknown' || (own.value.parts ?? own.value.numbers)),
    );
    members.forEach(({ key, value: member }, k) => {
      const isIndexed = unnamed.length > 1 && (stem !== '' || member.kind === 'collection');
      const own = key
        ? memberName(stem, key)
        : isIndexed
          ? `${stem}[${value.kind === 'unknown' ? unnamed.indexOf(members[k]) : k}]`
          : stem;
      walk(member, own, isLoose || value.kind === 'unknown');
    });
  };
  // What a function returns is called after the function, or after the branch.
  walk(
    contentOf(variable),
    variable.name || (variable.isLoose ? '' : (variable.labels.at(-1) ?? '')),
    variable.isLoose ?? false,
  );
  return found;
}
