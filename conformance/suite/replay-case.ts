import { runCheck } from '../../properties/engine/run.js';
import { Connection } from '../../properties/laws/connection.js';
import type { Law } from '../../properties/laws/law.js';
import { LAWS } from '../../properties/laws/laws/index.js';
import { DEPENDS_ON_HISTORY } from '../../properties/laws/laws/repeatable.js';
import type { Library } from '../../properties/laws/library.js';
import { validated } from '../../readers/schemas.js';
import type { LawCase, Result } from '../../src/documents.js';
import { WavecheckError } from '../../src/errors.js';
import { LIMITS } from '../../src/limits.js';
import { sizeOf } from '../../src/transforms/tensor.js';
import type { Standard } from '../../src/verdict/judge.js';
import { unsupported } from './run-law.js';
import { judgeTable } from './task-checker.js';
import { choicesOf } from './tasks.js';

/** A result of `checkLibrary`, reduced to what runs it again. A result about a table needs no input. */
export interface StoredCase {
  property: string;
  subject: string;
  input?: unknown;
}

function requireCase(law: Law, { property, subject, input }: StoredCase): LawCase {
  const what = `the input of ${property} on ${subject}`;
  const stored = validated<LawCase>('law-case.schema.json', input ?? { wavelet: subject }, what);
  const { signal, other = signal, shape = [signal?.length ?? 0], after = [] } = stored;
  const invalid = (why: string) => new WavecheckError(`${what} is not valid: ${why}.`);
  if (!('inspect' in law) && !signal)
    throw new WavecheckError(`${what} has no signal. Copy it whole from the report.`);
  if (other?.length !== signal?.length || sizeOf(shape) !== (signal?.length ?? 0))
    throw invalid('its signal, other and shape must be of one size');
  for (const { shape: sides = [2], axis = 0, axes = [axis], origin = [] } of [
    stored,
    ...after,
  ] as LawCase[]) {
    if (sizeOf(sides) > LIMITS.samples) throw invalid(`an array may have at most ${LIMITS.samples} entries`);
    const { size } = new Set(axes.filter((one) => one < sides.length));
    if (size !== axes.length || size === 0 || origin.length > sides.length)
      throw invalid('its axes and origin must be those of its shape');
  }
  return stored;
}

/** Runs one stored case on a library. The outcome is `unsupported` where the library no longer declares it. */
export async function replayCase(
  library: Library,
  stored: StoredCase,
  standard: Standard = {},
): Promise<Result> {
  const [{ property, subject }, { strict, minDigits }] = [stored, standard];
  const [connection, law] = [new Connection(library), LAWS.find(({ id }) => id === property)];
  if (law) {
    const input = requireCase(law, stored);
    const check = { examples: [input], measure: (one: LawCase) => connection.measure(law, one) };
    const result = await runCheck(check, { property, subject, seed: 0, runs: 0, strict, minDigits });
    return result.outcome === 'fail' && input.after ? { ...result, cause: DEPENDS_ON_HISTORY } : result;
  }
  const name = JSON.stringify(property);
  if (!property.startsWith('filter.'))
    throw new WavecheckError(`${name} is not a law of a library. \`wavecheck list\` shows every id.`);
  const profile = await connection.profileOf(choicesOf(library.hello).get(subject) ?? { wavelet: subject });
  const found = judgeTable(profile, subject, standard)?.results.find(
    (result) => result.property === property,
  );
  return found ?? unsupported(property, subject, 'the library shows no such table or claim');
}
