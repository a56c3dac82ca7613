import { groupBy } from '../../src/arrays.js';
import { numbered } from '../names.js';
import { isInteger, magnitude } from '../quantity.js';
import { quoted, Unreadable } from '../unreadable.js';
import { isSingle, numbersOf, tensor } from './values.js';
import { isArray, type Variable } from './variables.js';

/** Scalars such as `h0`, `h1`, `h2` and `h3`, which no array is made from, are the taps of one. */
export function families(all: readonly Variable[]): Variable[] {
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
          sizeOfFirst(own) !== sizeOfFirst([...own.sources][0]),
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

const sizeOfFirst = ({ value }: Variable): number =>
  value?.kind === 'tensor' && value.items.length > 0 ? magnitude(value.items[0]) : NaN;
