// What `check` found, as a linter prints it: the place first, the worst first, and what is right in few lines.
import { groupBy } from '../src/arrays.js';
import type { Report, Subject } from '../src/documents.js';
import { counted, plain, someOf } from '../src/text.js';
import { facts, type Standing, subjectStandings } from './summary.js';

/** Up to so many subjects are described in full. Past the other counts, lines are folded. */
const MOST_DESCRIBED = 2;
const MOST_IMPRECISE = 5;
const MOST_FILES = 12;
const MOST_NAMES = 8;

type Label = (standing: Standing) => string;

/** Reports of release 0.1.0 have no locations. */
const placeOf = ({ name, location }: Subject): string =>
  location ? [location.file, location.line, location.column].filter(Boolean).join(':') : name;

const titleOf = ({ name, location }: Subject): string | undefined =>
  location && (location.array ?? (name.slice(location.file.length + 2) || undefined));

/** The notes that say what is wrong, without those on form and properties. */
export const findingNotes = ({ notes = [] }: Subject): string[] =>
  notes.filter((note) => !/^(Form|Properties): /.test(note));

function described(subject: Subject, label: string, notes: readonly string[]): string[] {
  const what = [titleOf(subject), facts(subject).join(', ')].filter(Boolean).join(': ');
  return [`${plain(placeOf(subject))}: ${label} ${plain(what)}`, ...notes.map((note) => `  ${plain(note)}`)];
}

/** One line for the subjects of each file. */
function folded(subjects: readonly Subject[], label: string): string[] {
  const files = [...groupBy(subjects, ({ name, location }) => location?.file ?? name)];
  const lines = files.slice(0, MOST_FILES).map(([file, own]) => {
    if (own.length === 1) return described(own[0], label, [])[0];
    const names = own.map((subject) => subject.measured?.identifiedAs ?? titleOf(subject) ?? subject.name);
    return `${plain(file)}: ${label} ${counted(own.length, 'filter')}: ${plain(someOf([...new Set(names)], MOST_NAMES))}`;
  });
  return files.length > MOST_FILES
    ? [...lines, `${label} in ${counted(files.length - MOST_FILES, 'more file')}`]
    : lines;
}

export function fileSections(report: Report, padded: Label, verbose: boolean): string[][] {
  const { subjects, notes = [] } = report;
  const standing = subjectStandings(report);
  const label: Label = (own) => padded(own).replace(/ +/, '');
  const [failed, known, imprecise, passed] = (['fail', 'known', 'imprecise', 'pass'] as const).map((own) =>
    subjects.filter((subject) => standing(subject) === own),
  );
  const inFull = verbose || subjects.length <= MOST_DESCRIBED;
  const list = (own: readonly Subject[], most = Infinity) =>
    own.flatMap((subject) =>
      described(
        subject,
        label(standing(subject)),
        inFull ? (subject.notes ?? []) : findingNotes(subject).slice(0, most),
      ),
    );
  // Of many files, how each was read is said only where something in it is wrong or was not checked.
  const files = new Set(subjects.map(({ location }) => location?.file));
  const isRoutine = (note: string) => {
    const file = /^(.*?): read as (?!.*not judged)/.exec(note)?.[1];
    return file !== undefined && !failed.some(({ location }) => location?.file === file);
  };
  return [
    list([...failed, ...known]),
    inFull || imprecise.length <= MOST_IMPRECISE ? list(imprecise, 1) : folded(imprecise, label('imprecise')),
    inFull || passed.length <= MOST_NAMES ? list(passed, 0) : folded(passed, label('pass')),
    notes.filter((note) => verbose || files.size <= MOST_IMPRECISE || !isRoutine(note)).map(plain),
  ];
}
