import picomatch from 'picomatch';
import { transformsOf } from '../../properties/laws/calls/declared.js';
import type { Choice } from '../../properties/laws/conventions/profile.js';
import type { Scope } from '../../properties/laws/law.js';
import { LAWS } from '../../properties/laws/laws/index.js';
import type { Hello } from '../../src/documents.js';
import { ParameterError } from '../../src/errors.js';

/** A unit of work whose results do not depend on any other. It is plain data, so another process can run it. */
export interface Task {
  scope: Scope;
  subject: string;
  /** Ids. */
  laws: readonly string[];
  /** The one wavelet, or those that a law of the whole library chooses from. */
  choices: readonly Choice[];
  /** Of a wavelet: ids or globs that select among the properties of its table. */
  properties?: readonly string[];
  /** Libraries are known to hang on it, though too few times to be given up. */
  slow?: boolean;
}

/** Whether ids or globs select a property. None select all. */
export function selects(properties: readonly string[] = []): (id: string) => boolean {
  const matches = properties.length > 0 ? picomatch([...properties]) : undefined;
  return (id) => matches?.(id) ?? true;
}

export const unlike = (taken: readonly string[], wanted: string): string =>
  taken.includes(wanted) ? unlike(taken, `${wanted} (all)`) : wanted;

/** By the name of its subject: each wavelet, and each transform that takes none. */
export function choicesOf(hello: Hello): Map<string, Choice> {
  const names = (hello.wavelets ?? []).map(({ name }) => name);
  const bare = transformsOf(hello).map(({ name }) => [unlike(names, name), { transform: name }] as const);
  return new Map<string, Choice>([...names.map((wavelet) => [wavelet, { wavelet }] as const), ...bare]);
}

/** Each wavelet, the generated banks, and the laws of the whole library. */
export function tasksOf(
  hello: Hello,
  wavelets?: readonly string[],
  properties: readonly string[] = [],
): Task[] {
  const [all, wanted] = [choicesOf(hello), selects(properties)];
  const unknown = JSON.stringify(wavelets?.find((name) => !all.has(name)));
  if (unknown) throw new ParameterError('wavelets', `names ${unknown}, which the library does not declare.`);
  const chosen = new Map([...all].filter(([name]) => wavelets?.includes(name) ?? true));
  const selected = LAWS.filter(
    (law) => wanted(law.id) && !('mayHang' in law && wavelets && !properties.includes(law.id)),
  );
  const lawsOf = (scope: Scope) => selected.filter(({ scopes = ['wavelet'] }) => scopes.includes(scope));
  const [laws, custom] = [lawsOf('wavelet').map(({ id }) => id), lawsOf('custom').map(({ id }) => id)];
  const [banks, subject] = ['custom banks', hello.name].map((name) => unlike([...all.keys()], name));

  const tasks: Task[] = [];
  for (const [name, choice] of chosen)
    tasks.push({ scope: 'wavelet', subject: name, laws, choices: [choice], properties });
  if (hello.customBanks && !wavelets && custom.length > 0)
    tasks.push({ scope: 'custom', subject: banks, laws: custom, choices: [] });
  for (const law of chosen.size > 0 ? lawsOf('library') : [])
    tasks.push({
      scope: 'library',
      subject,
      laws: [law.id],
      choices: [...chosen.values()],
      slow: 'mayHang' in law,
    });
  return tasks;
}
