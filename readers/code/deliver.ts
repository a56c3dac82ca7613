// Which variables of a file are its arrays, what they are called, and what to say of the others.
import { groupBy } from '../../src/arrays.js';
import { someOf } from '../../src/text.js';
import { arrayOf, withDecimals } from '../arrays.js';
import type { Found } from '../found.js';
import { allowance } from '../limits.js';
import type { NumberArray, Unread } from '../reading.js';
import { Unreadable } from '../unreadable.js';
import type { Source } from './context.js';
import { sorted } from './derived.js';
import { families } from './families.js';
import { type Finding, findingsIn } from './findings.js';
import { isSingle } from './values.js';
import type { Variable } from './world.js';

/** A name that several arrays share is told apart by the functions and branches in which they differ, or by its line. */
function distinctNames(findings: readonly Finding[], source: Source): Map<Finding, string> {
  const pathOf = ({ variable }: Finding) => variable.labels.join('\n');
  // The arrays of one branch get one prefix, so that they stay a family.
  const prefixes = new Map<string, readonly string[]>();
  for (const namesakes of groupBy(findings, ({ name }) => name).values()) {
    const paths = namesakes.map(({ variable }) => variable.labels);
    const shared = paths[0].findIndex((label, k) => paths.some((path) => path[k] !== label));
    if (namesakes[0].name === '' || paths.every((path) => path.join() === paths[0].join())) continue;
    namesakes.forEach((finding, k) => {
      const prefix = paths[k].slice(shared < 0 ? paths[0].length : shared);
      if (prefix.length > (prefixes.get(pathOf(finding))?.length ?? 0)) prefixes.set(pathOf(finding), prefix);
    });
  }
  const prefixOf = (finding: Finding) => {
    const { name, variable } = finding;
    const prefix = prefixes.get(pathOf(finding)) ?? (name === '' ? variable.labels.slice(-1) : []);
    const own = prefix.filter(
      (label, k) => (label !== 'else' || k === prefix.length - 1) && label !== prefix[k - 1],
    );
    return variable.name === '' && !variable.isLoose && name !== '' ? own.slice(0, -1) : own;
  };
  const titleOf = (finding: Finding) => [...prefixOf(finding), finding.name].filter(Boolean).join('.');
  const counts = groupBy(findings, titleOf);
  return new Map(
    findings.map((finding) => {
      const title = titleOf(finding);
      const isShared = title !== '' && (counts.get(title)?.length ?? 0) > 1;
      return [finding, isShared ? `${title} (line ${source.placeOf(finding.variable.at).line})` : title];
    }),
  );
}

/** Single numbers that matter: the count of bands, and state-space matrices of one state. */
const settingsIn = (variables: readonly Variable[]): NumberArray[] =>
  variables.flatMap(({ name, value }) => {
    const members = value.kind === 'collection' && name === '' ? value.members : [{ key: name, value }];
    return members.flatMap(({ key = '', value: own }) =>
      own.kind === 'tensor' &&
      own.items.length === 1 &&
      (/^(dilation|(n|num)?_?bands)$/i.test(key) || /^[A-D]$/.test(key))
        ? arrayOf(own.items, key, [])
        : [],
    );
  });

export function deliver(variables: readonly Variable[], source: Source): Found {
  const [spend, count] = [allowance('steps'), allowance('numbers')];
  const findings = variables.filter(({ value }) => !isSingle(value)).flatMap((own) => findingsIn(own, spend));
  const arrayed = new Set(
    findings.flatMap(({ value }) => (value.kind === 'tensor' ? value.items.map(({ place }) => place) : [])),
  );
  // Scalars that an array is made from are no second array.
  const scalars = families(variables)
    .filter(({ value }) => value.kind !== 'tensor' || !value.items.every(({ place }) => arrayed.has(place)))
    .flatMap((own) => findingsIn(own, spend));
  const all = [...findings, ...scalars].sort((a, b) => a.variable.defined - b.variable.defined);
  const { kept, others } = sorted(all);
  const [steps, tables] = [true, false].map((isStep) => kept.filter((own) => Boolean(own.isStep) === isStep));
  const failures = [
    ...new Map(
      all
        .flatMap((own) =>
          own.value.kind === 'unknown' ? [[`${own.value.at} ${own.value.numbers}`, own] as const] : [],
        )
        .toReversed(),
    ).values(),
  ].toReversed();
  // A copy that is lost costs nothing.
  const known = new Set(tables.map(({ value }) => value.items.map(({ re }) => re).join()));
  const lost = failures.filter(
    ({ value }) => value.kind === 'unknown' && (value.fault ?? !known.has(String(value.numbers))),
  );
  const names = distinctNames([...tables, ...lost], source);
  const arrays = tables.flatMap((table) => {
    const { value, variable, aliases, factor } = table;
    count(value.items.length);
    const isOwn = table.name === variable.name && table.name !== '' && !variable.isFilled;
    const title = names.get(table)?.replace(/ \(line \d+\)$/, '') ?? '';
    const prefix = table.name && title.endsWith(table.name) ? title.slice(0, -table.name.length) : '';
    const listed = value.listedAt === undefined ? undefined : source.placeOf(value.listedAt);
    const isOfConstants = listed && value.items.some(({ place }) => place && place.line < listed.line);
    return withDecimals(
      value.items,
      names.get(table) || undefined,
      value.shape.filter((length) => length > 1),
    ).map((array) => ({
      ...array,
      ...(isOfConstants && { place: listed }),
      // The arms of one choice share their variable, and each has its own list.
      ...(isOwn &&
        !(listed && listed.line > source.placeOf(variable.at).line + 2) && {
          place: source.placeOf(variable.at),
        }),
      ...(array.shape.length > 1 && source.language.first === 0 && { countsFromZero: true }),
      ...(aliases.length > 0 && { aliases: aliases.map((alias) => prefix + alias) }),
      ...(factor !== undefined && { factor }),
    }));
  });
  const unread = lost.flatMap((finding): Unread[] => {
    if (finding.value.kind !== 'unknown') return [];
    const { reason, at = finding.variable.at, numbers = [], fault } = finding.value;
    const problem = new Unreadable(`${reason}.`, source.placeOf(at).line);
    return fault === 'slip' ||
      numbers.length !== numbers.filter(Number.isInteger).length ||
      (fault && numbers.length === 0)
      ? [{ name: names.get(finding) || undefined, problem, numbers, fault }]
      : [];
  });
  const remark = (why: string, titles: string[]) =>
    titles.length > 0 ? [`left out as ${why}: ${someOf([...new Set(titles)], 4)}`] : [];
  const short = tables.flatMap(({ name, value: { declaredSize, items } }) =>
    declaredSize && items.some(({ isWhole }) => !isWhole)
      ? `${name} is declared with ${declaredSize} elements and given ${items.length}`
      : [],
  );
  const notes = [
    ...remark('only a step to another array', steps.map(({ name }) => name).filter(Boolean)),
    ...remark('not worked out or no filter', others),
    ...(short.length > 0 ? [someOf(short, 1)] : []),
  ];
  return { how: source.language.title, arrays: [...arrays, ...settingsIn(variables)], unread, notes };
}
