import { lstatSync } from 'node:fs';
import { format, parse } from 'node:path';
import { STANDARD_INPUT } from '../../readers/files.js';
import { writeWhole } from '../../reports/write-file.js';
import { repair, type Repair } from '../../src/diagnosis/repair.js';
import { brief, momentWords } from '../../src/diagnosis/words.js';
import type { Bank } from '../../src/documents.js';
import { WavecheckError } from '../../src/errors.js';
import { stringify } from '../../src/json.js';
import { counted } from '../../src/text.js';
import { claimsFor } from './judge-specimen.js';
import { type CheckOptions, expectationOf } from './options.js';
import type { Specimen } from './specimen.js';
import { within } from './time-limit.js';

/** Beside the input, as `name.repaired.txt`. */
export function defaultRepairPath(input: string): string {
  const { dir, name, ext } = parse(input);
  return input === STANDARD_INPUT
    ? 'repaired.txt'
    : format({ dir, name: `${name}.repaired`, ext: ext === '.json' ? ext : '.txt' });
}

/** An empty file holds nothing to lose. A link may lead to the input, so it is refused too. */
export function requireNewFile(path: string): void {
  let existing;
  try {
    existing = lstatSync(path);
  } catch {
    return;
  }
  if (existing.isFile() && existing.size === 0) return;
  throw new WavecheckError(
    `--repair writes only a new file, and ${path} exists. Name another, as in \`wavecheck check FILE --repair NEW\`.`,
  );
}

/** Where the repair of each input goes. None of those files may hold anything. */
export function newPathsFor(inputs: readonly string[], repair: string | true): string[] {
  const paths = inputs.map((input) => (repair === true ? defaultRepairPath(input) : repair));
  paths.forEach(requireNewFile);
  return paths;
}

/** A bank document for `.json`. Otherwise plain numbers: one filter as a column, several as a row each. */
function render(bank: Bank, path: string): string {
  if (path.toLowerCase().endsWith('.json')) return `${stringify(bank, 2)}\n`;
  // Every number has all its digits, so that none is later read as a rounded one.
  const filters = [...bank.analysis, ...(bank.synthesis ?? [])].map((taps) =>
    taps.map((tap) => tap.toExponential(16)),
  );
  const separator = path.toLowerCase().endsWith('.csv') ? ',' : ' ';
  return `${(filters.length === 1 ? filters[0] : filters.map((taps) => taps.join(separator))).join('\n')}\n`;
}

function repairWords(
  { mended, projected, moved, name, vanishingMoments: count }: Repair,
  path: string,
): string {
  const what = name
    ? `the exact ${name}`
    : `the nearest exact filter with ${momentWords({ count, atLeast: false })}`;
  const rest = projected === 0 ? 'no tap moved' : `no tap moved by more than ${brief(projected)}`;
  const largest = moved === undefined ? 'A filter changed its length' : `The largest move is ${brief(moved)}`;
  const far =
    mended === 0 ? rest.replace('no', 'No') : `${largest}; after ${counted(mended, 'mend')}, ${rest}`;
  return `Wrote ${what} to ${path}. ${far}.`;
}

/** Writes the repaired bank, and returns a note on it and the largest move. */
export function writeRepair(
  specimens: readonly Specimen[],
  path: string,
  options: CheckOptions & { timeout: number },
): { note: string; distance: number } {
  const [specimen] = specimens;
  if (specimens.length > 1)
    throw new WavecheckError(
      `there are ${specimens.length} banks, and one is repaired at a time. Choose it with --only.`,
    );
  if (!specimen.table || specimen.lifting)
    throw new WavecheckError(
      'only real FIR banks with scalar taps can be repaired. Apply any mend that the report names.',
    );
  const repaired = within(options.timeout, () =>
    repair(specimen.table, claimsFor(specimen, expectationOf(options.expect))),
  );
  requireNewFile(path);
  writeWhole(path, render(repaired.bank, path));
  return { note: repairWords(repaired, path), distance: repaired.moved ?? repaired.projected };
}
