// Which variables of a file are its arrays, and what to say of the others.
import { groupBy } from '../../src/arrays.js';
import { someOf } from '../../src/text.js';
import type { Found, Unread } from '../found.js';
import { allowance } from '../limits.js';
import { memberName } from '../names.js';
import { arrayOf, isInteger, type Quantity } from '../quantity.js';
import type { NumberArray } from '../reading.js';
import { sizeOf } from '../shapes.js';
import { quoted, Unreadable } from '../unreadable.js';
import { sorted, tensorsIn } from './derived.js';
import { finished } from './draft.js';
import { families } from './families.js';
import { attempt } from './program.js';
import { type Collection, isSingle, numbersOf, tensor, type Value } from './values.js';
import type { Variable } from './variables.js';

/** `[{"n": 0, "h": 0.48}, ...]` is a table, with a list for each key. */
function asColumns({ members }: Collection): Collection | undefined {
  const rows = members.flatMap(({ key, value }) =>
    key === undefined && value.kind === 'collection' && tensorsIn(value).length === 0 ? [value.members] : [],
  );
  const keys = rows[0]?.flatMap(({ key, value }) => (key !== undefined && isSingle(value) ? key : [])) ?? [];
  if (rows.length < Math.max(2, members.length) || keys.length === 0 || keys.length > 64) return undefined;
  const column = (key: string) =>
    rows.map((row) => numbersOf(row.find((member) => member.key === key)?.value).items[0]);
  const index = keys.find((key) => /^(n|k|i|index|tap)$/i.test(key) && column(key).every(isInteger));
  const order = rows.map((_, k) => k);
  if (index) {
    const indices = column(index).map(({ re }) => re);
    order.sort((a, b) => indices[a] - indices[b]);
    if (order.some((row, k) => indices[row] !== indices[order[0]] + k))
      throw new Unreadable(`the index ${quoted(index)} skips or repeats. Give each tap once.`);
  }
  return {
    kind: 'collection',
    members: keys
      .filter((key) => key !== index)
      .map((key) => ({ key, value: tensor(((items) => order.map((row) => items[row]))(column(key))) })),
  };
}

class Delivery {
  readonly arrays: NumberArray[] = [];
  readonly unread: Unread[] = [];
  readonly computed: string[] = [];
  doubt?: Unreadable;
  private readonly seen = new Set<Quantity[]>();
  private readonly count = allowance('numbers');
  private readonly countMembers = allowance('lines');

  fail(name: string, problem: Unreadable, holdsTaps: Variable['holdsTaps']): void {
    if (holdsTaps === true) this.unread.push({ name: name || undefined, problem });
    if (holdsTaps !== 'maybe') return;
    this.computed.push(name || `line ${problem.line}`);
    this.doubt ??= problem;
  }

  add(name: string, value: Value): void {
    this.countMembers(1);
    if (value.kind === 'failure') this.fail(name, value.problem, value.holdsTaps);
    if (value.kind === 'tensor' && value.items.length > 0 && !this.seen.has(value.items)) {
      this.seen.add(value.items);
      this.count(value.items.length);
      this.arrays.push(
        arrayOf(
          value.items,
          name || undefined,
          value.shape.filter((length) => length > 1),
        ),
      );
    }
    if (value.kind !== 'collection') return;
    const { members } = asColumns(value) ?? value;
    const title = members.find(
      (member) => member.value.kind === 'text' && /^(name|wavelet|id)?$/i.test(member.key ?? ''),
    )?.value;
    const stem = title?.kind === 'text' ? memberName(name.replace(/\[\d+\]$/, ''), title.text) : name;
    const unnamed = members.filter(
      (member) =>
        member.key === undefined &&
        (member.value.kind === 'collection' || tensorsIn(member.value).length > 0),
    );
    members.forEach(({ key, value: member }, k) => {
      if (key !== undefined) this.add(memberName(stem, key), member);
      else if (!isSingle(member))
        this.add(
          unnamed.length > 1 && (stem || member.kind === 'collection') ? `${stem}[${k}]` : stem,
          member,
        );
    });
  }
}

/** A name that several arrays share is told apart by its function or case, or else by a count. */
function distinctNames(chosen: readonly Variable[]): Map<Variable, string> {
  const names = new Map<Variable, string>();
  for (const namesakes of groupBy(chosen, ({ name }) => name).values()) {
    const labels = namesakes.map(({ scope }) => scope.findLast(({ label }) => label)?.label);
    const areLabelled = new Set(labels).size === labels.length;
    namesakes.forEach((own, k) => {
      const label = labels[k];
      names.set(
        own,
        own.name === ''
          ? (label ?? '')
          : namesakes.length === 1
            ? own.name
            : areLabelled
              ? memberName(label, own.name)
              : `${own.name} (${k + 1})`,
      );
    });
  }
  return names;
}

export function deliver(all: readonly Variable[], how: string, notes: string[]): Found {
  for (const variable of all.filter(({ draft, problem }) => draft && !problem)) {
    const value = attempt(() => variable.draft && finished(variable.draft, variable.name), variable.line);
    Object.assign(
      variable,
      value instanceof Unreadable
        ? {
            problem: value,
            holdsTaps:
              variable.isWritten &&
              ([...(variable.draft?.taps.values() ?? [])].some((tap) => !isInteger(tap)) || 'maybe'),
          }
        : { value },
    );
    const count = variable.draft?.taps.size ?? 0;
    if (variable.isWritten && variable.shape && count !== sizeOf(variable.shape))
      notes.push(`${variable.name} is declared with ${sizeOf(variable.shape)} elements and given ${count}`);
  }
  const delivery = new Delivery();
  const { kept, replaced, others } = sorted(all);
  delivery.computed.push(...others);
  if (replaced.size > 0)
    notes.push(
      `left out as only a step to another array: ${someOf(
        [...replaced].map(({ name }) => name),
        4,
      )}`,
    );
  // Single numbers that matter: the count of bands, and state-space matrices of one state.
  const isSetting = ({ name, value }: Variable) =>
    value?.kind === 'tensor' &&
    value.items.length === 1 &&
    (/^(dilation|(n|num)?_?bands)$/i.test(name) || /^[A-D]$/.test(name));
  const chosen = [
    ...all.filter((own) =>
      own.problem ? own.holdsTaps : (kept.has(own) && !replaced.has(own)) || isSetting(own),
    ),
    ...families(all),
  ].sort((a, b) => a.line - b.line);
  const names = distinctNames(chosen);
  for (const variable of chosen) {
    const name = names.get(variable) ?? '';
    const problem =
      variable.problem ?? attempt(() => variable.value && delivery.add(name, variable.value), variable.line);
    if (problem) delivery.fail(name, problem, variable.problem ? variable.holdsTaps : true);
  }
  const { arrays, unread, computed, doubt } = delivery;
  if (computed.length > 0)
    notes.push(`left out as not worked out or no filter: ${someOf([...new Set(computed)], 4)}`);
  return { how, arrays, unread, notes, doubt };
}
