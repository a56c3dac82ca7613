import picomatch from 'picomatch';
import type { Scope } from '../../properties/laws/law.js';
import { LAWS } from '../../properties/laws/laws.js';
import type { Hello } from '../../src/documents.js';
import { ParameterError } from '../../src/errors.js';
import { groupBy } from '../reports/summary.js';
import { checkCustom, checkWavelet, checkWhole, type Job, subjectName } from './subjects.js';

/** A unit of work whose results do not depend on any other. */
export interface Task {
  subject: string;
  run(job: Job): Promise<void>;
  /** It runs after the wavelets, so that giving up on the library loses none of them. */
  last?: boolean;
  /** Libraries are known to hang on it, though too few times to be given up. */
  mayHang?: boolean;
}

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
  const matches = properties.length > 0 ? picomatch([...properties]) : undefined;
  const wanted = (id: string) => matches?.(id) ?? true;
  const lawsOf = (wantedScope: Scope) =>
    LAWS.filter(
      ({ id, scope = 'wavelet', wholeLibraryOnly }) =>
        scope === wantedScope && wanted(id) && !(wholeLibraryOnly && wavelets && !properties.includes(id)),
    );

  const each = names.map((subject): Task => ({
    subject,
    run: (job) => checkWavelet(lawsOf('wavelet'), wanted, job),
  }));
  const custom: Task = {
    subject: subjectName(hello, 'custom banks'),
    run: (job) => checkCustom(lawsOf('custom'), job),
  };
  const whole = [...groupBy(lawsOf('library'), ({ id, follows }) => follows ?? id).values()].map(
    (laws): Task => ({
      subject: subjectName(hello, hello.name),
      run: (job) => checkWhole(laws, names, job),
      last: true,
      mayHang: laws[0].wholeLibraryOnly,
    }),
  );
  const takesBanks = hello.customBanks && !wavelets && lawsOf('custom').length > 0;
  return [...each, ...(takesBanks ? [custom] : []), ...(names.length > 0 ? whole : [])];
}
