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
  const bare = transformsOf(hello).map(({ name }): [string, Choice] => [
    unlike(names, name),
    { transform: name },
  ]);
  return new Map([...names.map((wavelet): [string, Choice] => [wavelet, { wavelet }]), ...bare]);
}

/** Each wavelet, the generated banks, and the laws of the whole library. */
export function tasksOf(
  hello: Hello,
  wavelets?: readonly string[],
  properties: readonly string[] = [],
): Task[] {
  const all = choicesOf(hello);
  const unknown = wavelets?.find((name) => !all.has(name));
  if (unknown !== undefined)
    throw new ParameterError(
      'wavelets',
      `names ${JSON.stringify(unknown)}, which the library does not declare.`,
    );
  const chosen = [...all].filter(([name]) => wavelets?.includes(name) ?? true);
  const wanted = selects(properties);
  const lawsOf = (scope: Scope) =>
    LAWS.filter(
      (law) =>
        (law.scopes ?? ['wavelet']).includes(scope) &&
        wanted(law.id) &&
        !('mayHang' in law && wavelets && !properties.includes(law.id)),
    );

  const laws = lawsOf('wavelet').map(({ id }) => id);
  const each = chosen.map(([subject, choice]): Task => ({
    scope: 'wavelet',
    subject,
    laws,
    choices: [choice],
    properties,
  }));
  const custom: Task = {
    scope: 'custom',
    subject: unlike([...all.keys()], 'custom banks'),
    laws: lawsOf('custom').map(({ id }) => id),
    choices: [],
  };
  const choices = chosen.map(([, choice]) => choice);
  const whole = lawsOf('library').map((law): Task => ({
    scope: 'library',
    subject: unlike([...all.keys()], hello.name),
    laws: [law.id],
    choices,
    slow: 'mayHang' in law,
  }));
  const takesBanks = hello.customBanks && !wavelets && custom.laws.length > 0;
  return [...each, ...(takesBanks ? [custom] : []), ...(chosen.length > 0 ? whole : [])];
}
