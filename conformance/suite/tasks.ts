import picomatch from 'picomatch';
import type { Scope } from '../../properties/laws/law.js';
import { LAWS } from '../../properties/laws/laws.js';
import { longSignal } from '../../properties/laws/library-wide/lengths.js';
import { groupBy } from '../../src/arrays.js';
import type { Hello } from '../../src/documents.js';
import { ParameterError } from '../../src/errors.js';
import { subjectName } from './subjects.js';

/** A unit of work whose results do not depend on any other. It is plain data, so another process can run it. */
export interface Task {
  scope: Scope;
  subject: string;
  /** Ids. */
  laws: readonly string[];
  /** Of a wavelet: ids or globs that select among the properties of its table. */
  properties?: readonly string[];
  /** Of the whole library: the wavelets to choose from. */
  names?: readonly string[];
  /** It takes long, or libraries are known to hang on it, though too few times to be given up. */
  slow?: boolean;
}

/** Whether ids or globs select a property. None select all. */
export function selects(properties: readonly string[] = []): (id: string) => boolean {
  const matches = properties.length > 0 ? picomatch([...properties]) : undefined;
  return (id) => matches?.(id) ?? true;
}

const idsOf = (laws: readonly { id: string }[]): string[] => laws.map(({ id }) => id);

/** Each wavelet, the generated banks, and the laws of the whole library. */
export function tasksOf(
  hello: Hello,
  wavelets?: readonly string[],
  properties: readonly string[] = [],
): Task[] {
  const declared = (hello.wavelets ?? []).map(({ name }) => name);
  const unknown = wavelets?.find((name) => !declared.includes(name));
  if (unknown !== undefined) {
    throw new ParameterError(
      'wavelets',
      `names ${JSON.stringify(unknown)}, which the library does not declare.`,
    );
  }
  const names = declared.filter((name) => wavelets?.includes(name) ?? true);
  const wanted = selects(properties);
  const lawsOf = (wantedScope: Scope) =>
    LAWS.filter(
      ({ id, scope = 'wavelet', wholeLibraryOnly }) =>
        scope === wantedScope && wanted(id) && !(wholeLibraryOnly && wavelets && !properties.includes(id)),
    );

  const ofWavelets = idsOf(lawsOf('wavelet'));
  const each = names.map((subject): Task => ({ scope: 'wavelet', subject, laws: ofWavelets, properties }));
  const custom: Task = {
    scope: 'custom',
    subject: subjectName(hello, 'custom banks'),
    laws: idsOf(lawsOf('custom')),
  };
  const whole = [...groupBy(lawsOf('library'), ({ id, follows }) => follows ?? id).values()].map(
    (laws): Task => ({
      scope: 'library',
      subject: subjectName(hello, hello.name),
      laws: idsOf(laws),
      names,
      slow: laws[0].wholeLibraryOnly || laws[0] === longSignal,
    }),
  );
  const takesBanks = hello.customBanks && !wavelets && custom.laws.length > 0;
  return [...each, ...(takesBanks ? [custom] : []), ...(names.length > 0 ? whole : [])];
}
