// The two sides of `wavecheck diff`, from its arguments.
import { existsSync } from 'node:fs';
import { readReport } from '../../reports/read.js';
import { WavecheckError } from '../../src/errors.js';
import { plain } from '../../src/text.js';
import { BUNDLED } from '../run/bundled.js';
import type { DiffReport } from './documents.js';
import { diff, type DiffOptions } from './implementations.js';
import { diffReports } from './reports.js';

const USAGE =
  'Give two reports or two implementations, as in: diff old.json new.json; diff pywt gsl; diff pywt -- node a.js; diff -- node old.js -- node new.js';

/** After a name, everything from `--` on is one command. Without a name, the second `--` starts the second side. */
function targetsOf(names: readonly string[], rest: readonly string[]): string[][] {
  const cut = names.length === 0 ? rest.indexOf('--', 1) : -1;
  const commands = (cut < 0 ? [rest] : [rest.slice(0, cut), rest.slice(cut)]).filter(
    ({ length }) => length > 1,
  );
  return [
    ...names.map((name) => [name]),
    ...commands.map((words) => (words.length === 2 && BUNDLED.has(words[1]) ? [words[1]] : [...words])),
  ];
}

const RUN_OPTIONS = [
  'wavelets',
  'seed',
  'runs',
  'require',
  'strict',
  'minDigits',
  'timeout',
  'python',
] as const;

/** `words` are the arguments that name the two sides, with every `--` in its place. */
export async function diffArguments(words: readonly string[], options: DiffOptions): Promise<DiffReport> {
  const dashes = words.includes('--') ? words.indexOf('--') : words.length;
  const [names, rest] = [words.slice(0, dashes), words.slice(dashes)];
  const targets = targetsOf(names, rest);
  if (targets.length !== 2)
    throw new WavecheckError(`diff compares two things, not ${targets.length}. ${USAGE}`);
  const files = names.filter((name) => !BUNDLED.has(name));
  if (files.length === 0) return diff(targets[0], targets[1], options);
  const unknown = files.find((name) => name !== '-' && !existsSync(name));
  if (unknown !== undefined) {
    const bundled = [...BUNDLED.keys()].join(', ');
    throw new WavecheckError(
      `${plain(unknown)} is neither a file nor a bundled adapter (${bundled}). ${USAGE}`,
    );
  }
  if (files.length === 1)
    throw new WavecheckError(`${plain(files[0])} is a file, and the other side is not. ${USAGE}`);
  const idle = RUN_OPTIONS.find((name) => options[name] !== undefined)?.replace('minDigits', 'min-digits');
  if (idle)
    throw new WavecheckError(`--${idle} is for two implementations, and these are reports. Leave it out.`);
  return diffReports(readReport(files[0]), readReport(files[1]), [files[0], files[1]]);
}
