// Which variables of a file are its arrays, and what to say of the others.
import type { NumberArray } from '../../check/reading.js';
import { groupBy, someOf } from '../../reports/summary.js';
import type { Found, Unread } from '../found.js';
import { allowance } from '../limits.js';
import { memberName, numbered } from '../names.js';
import { arrayOf, isInteger, magnitude, type Quantity } from '../quantity.js';
import { sizeOf } from '../shapes.js';
import { quoted, Unreadable } from '../unreadable.js';
import { attempt } from './assign.js';
import { finished } from './draft.js';
import { type Collection, isSingle, numbersOf, type Tensor, tensor, type Value } from './values.js';
import { isArray, type Variable } from './variables.js';

/** Scalars such as `h0`, `h1`, `h2` and `h3`, which no array is made from, are the taps of one. */
function families(all: readonly Variable[]): Variable[] {
  const taken = new Set(all.filter(isArray).flatMap(({ sources }) => [...sources]));
  const scopes = new Map(all.map(({ scope }, k) => [scope.at(-1), k]));
  const members = all.filter(
    (own) =>
      numbered(own.name) &&
      !taken.has(own) &&
      (own.problem ? own.holdsTaps !== true : own.value && isSingle(own.value)),
  );
  const indexOf = ({ name }: Variable) => numbered(name)?.index ?? 0;
  const runs = [
    ...groupBy(members, ({ name, scope }) => `${numbered(name)?.stem} ${scopes.get(scope.at(-1))}`).values(),
  ].flatMap((family) => {
    const starts = family.flatMap((own, k) => (own.name === family[0].name ? k : []));
    return starts.map((start, k) =>
      family.slice(start, starts[k + 1]).sort((a, b) => indexOf(a) - indexOf(b)),
    );
  });
  const inputs = new Set(
    members.flatMap((own) =>
      [...own.sources].filter(
        ({ name }) =>
          numbered(name)?.stem !== numbered(own.name)?.stem &&
          own.value?.kind === 'tensor' &&
          !own.value.items[0].isPrinted &&
          flattenedSize(own) !== flattenedSize([...own.sources][0]),
      ),
    ),
  );
  return runs.flatMap((family) => {
    const items = family.flatMap(({ value, problem }) => (problem ? [] : numbersOf(value).items));
    if (
      family.length < 2 ||
      items.every(isInteger) ||
      indexOf(family[0]) > 1 ||
      family.every((own) => inputs.has(own))
    )
      return [];
    const name = numbered(family[0].name)?.stem ?? '';
    const gap = family.findIndex((own, k) => indexOf(own) !== indexOf(family[0]) + k);
    const problem =
      family.find((own) => own.problem)?.problem ??
      (gap > 0
        ? new Unreadable(
            `the taps of ${quoted(name)} skip or repeat an index at ${quoted(family[gap].name)}. Give each once, even if it is zero.`,
            family[gap].line,
          )
        : undefined);
    const holdsTaps = items.filter(({ step }) => step > 0 && step < 2e-3).length > 1 || 'maybe';
    return {
      ...family[0],
      name,
      value: tensor(items),
      sources: new Set<Variable>(),
      isWritten: true,
      problem,
      holdsTaps,
    } as Variable;
  });
}

const flattenedSize = ({ value }: Variable): number =>
  value?.kind === 'tensor' && value.items.length > 0 ? magnitude(value.items[0]) : NaN;

const tensorsIn = (value: Value | undefined): Tensor[] =>
  value?.kind === 'collection'
    ? value.members.flatMap((member) => tensorsIn(member.value))
    : value?.kind === 'tensor' && value.items.length > 1
      ? [value]
      : [];

const sizes = (items: readonly Quantity[]): number[] => items.map(magnitude).filter(Boolean);
const largest = (items: readonly Quantity[]): number => sizes(items).reduce((a, b) => Math.max(a, b), 0);

/** The factor, if `made` is `source` scaled, mirrored, padded or with other signs, and so a filter too. */
function scaleBetween(made: Tensor, source: Tensor): number | undefined {
  if (sizes(made.items).length < sizes(source.items).length) return undefined;
  const scale = largest(made.items) / largest(source.items);
  const known = new Set(
    sizes(source.items).flatMap((size) =>
      [-1, 0, 1].map((shift) => Math.round(1e9 * Math.log(size * scale)) + shift),
    ),
  );
  return sizes(made.items).every((size) => known.has(Math.round(1e9 * Math.log(size)))) ? scale : undefined;
}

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
    if (value.kind === 'failure') this.fail(name, value.problem, value.holdsTaps || 'maybe');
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
  const [kept, replaced] = [new Set<Variable>(), new Set<Variable>()];
  for (const variable of all.filter((own) => !own.problem && isArray(own))) {
    const sources = [...variable.sources].filter((source) => isArray(source) && source.value);
    if (variable.isWritten) kept.add(variable);
    if (variable.isWritten && variable.value?.kind === 'tensor')
      for (const source of sources.filter(({ macro }) => macro)) replaced.add(source);
    if (variable.isWritten || sources.length === 0) continue;
    const made = tensorsIn(variable.value);
    const origins = sources
      .filter((source) => kept.has(source))
      .flatMap((source) => tensorsIn(source.value).map((array) => ({ source, array })));
    const matches =
      made.length === 1
        ? origins
            .flatMap(({ source, array }) => ({ source, array, scale: scaleBetween(made[0], array) }))
            .filter(({ scale }) => scale !== undefined)
        : [];
    const isCopy = (array: Tensor) =>
      origins.some(
        (origin) =>
          origin.array.items.length === array.items.length &&
          origin.array.items.every(({ re, im }, k) => re === array.items[k].re && im === array.items[k].im),
      );
    const isStack =
      made.length === 1 &&
      made[0].shape.filter((length) => length > 1).length > 1 &&
      origins.length > 1 &&
      made[0].items.every((item) =>
        origins.some(({ array }) => array.items.some(({ re }) => re === item.re)),
      );
    const isScaled = ({ scale = 1, array }: (typeof matches)[number]) =>
      Math.abs(scale - 1) > 1e-9 || sizes(array.items).length < sizes(made[0].items).length;
    if (made.every(isCopy) || isStack) continue;
    if (matches.length > 0 || made.length > 1) kept.add(variable);
    else if (origins.length > 0) delivery.computed.push(variable.name);
    for (const { source } of matches.filter(isScaled)) replaced.add(source);
  }
  if (replaced.size > 0)
    notes.push(
      `left out as only a step to another array: ${someOf(
        [...replaced].map(({ name }) => name),
        4,
      )}`,
    );
  const isSetting = ({ name, value }: Variable) =>
    value && isSingle(value) && /^(dilation|(n|num)?_?bands)$/i.test(name);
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
