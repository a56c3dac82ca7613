import { existsSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { stands } from '../../properties/hunt/sieve.js';
import { buildReport } from '../../reports/build.js';
import type { Report, Result, SavedCounterexample } from '../../src/documents.js';
import { link, readSource, shownPath } from './bundle.js';
import { Thread } from './thread.js';
import { figure, PROPERTY, violationWords } from './words.js';

export interface SavedOptions {
  /** Run the copy of the conjecture in the document, even if its file is still there. */
  stored?: boolean;
  timeout?: number;
}

/** Runs a counterexample of `hunt` on the conjecture as it is now, or else on the copy that was saved with it. */
export async function replaySaved(
  path: string,
  saved: SavedCounterexample,
  options: SavedOptions,
): Promise<Report> {
  const file = resolve(dirname(path), saved.conjecture.file);
  const current = !options.stored && existsSync(file) ? await readSource(file) : undefined;
  const thread = new Thread(await link(current ?? { file, text: saved.conjecture.source }), options.timeout);
  try {
    const { statement, measure } = await thread.run('load');
    const hasMargin = measure !== undefined;
    const { margin, confirmation } = await thread.run('replay', saved);
    const changed = current?.text === saved.conjecture.source ? '' : ', which has changed since the hunt';
    const notes = [
      ...(statement ? [`Conjecture: ${statement}`] : []),
      current
        ? `Ran ${shownPath(file)}${changed}.`
        : `Ran the copy of ${basename(file)} that is stored in ${path}.`,
    ];
    const result: Result = { property: PROPERTY, subject: basename(file), outcome: 'pass', cases: 1 };
    if (margin === undefined) notes.push('The precondition now discards this input.');
    else if (!confirmation)
      notes.push(`It holds at this input${hasMargin ? `, with margin ${figure(margin)}` : ''}.`);
    else {
      const reason = violationWords(hasMargin ? margin : undefined, confirmation);
      const counterexample = { input: 'input' in saved ? saved.input : saved.inputText };
      if (confirmation.outcome === 'rounding') notes.push(`No counterexample: ${reason}.`);
      else if (stands(confirmation, margin))
        Object.assign(result, { outcome: 'fail', reason, counterexample });
      else Object.assign(result, { outcome: 'imprecise', reason });
    }
    return buildReport({ command: 'replay', notes, results: [result] });
  } finally {
    await thread.close();
  }
}
