import { runCheck } from '../../properties/engine/run.js';
import { hasSignal } from '../../properties/laws/case.js';
import type { Law } from '../../properties/laws/law.js';
import { LAWS } from '../../properties/laws/laws.js';
import type { Library } from '../../properties/laws/library.js';
import { Session } from '../../properties/laws/session.js';
import { validated } from '../../readers/schemas.js';
import type { LawCase, Result } from '../../src/documents.js';
import { WavecheckError } from '../../src/errors.js';
import type { Standard } from '../../src/verdict/judge.js';
import { judgeTable } from './tables.js';

/** A result of `checkLibrary`, reduced to what runs it again. A result about a table needs no input. */
export interface StoredCase {
  property: string;
  subject: string;
  input?: unknown;
}

function requireCase(law: Law<LawCase>, { property, subject, input }: StoredCase): LawCase {
  const what = `the input of ${property} on ${subject}`;
  const stored = validated<LawCase>('law-case.schema.json', input ?? { wavelet: subject }, what);
  const { signal, other = signal, shape } = stored;
  if (law.operations.length > 0 && !hasSignal(stored))
    throw new WavecheckError(`${what} has no signal. Copy it whole from the report.`);
  if (other?.length !== signal?.length || (shape && shape[0] * shape[1] !== signal?.length)) {
    throw new WavecheckError(`${what} is not valid: its signal, other and shape must be of one size.`);
  }
  return stored;
}

/** Runs one stored case on a library. The outcome is `unsupported` where the library no longer declares it. */
export async function replayCase(
  library: Library,
  stored: StoredCase,
  standard: Omit<Standard, 'roundoff'> = {},
): Promise<Result> {
  const { property, subject } = stored;
  const { strict, minDigits } = standard;
  const session = new Session(library);
  const law = LAWS.find(({ id }) => id === property);
  if (law) {
    const check = {
      examples: [requireCase(law, stored)],
      measure: (input: LawCase) => session.measure(law, input),
    };
    const result = await runCheck(check, { property, subject, seed: 0, runs: 0, strict, minDigits });
    return result.outcome === 'fail' ? { ...result, cause: result.cause ?? law.fault } : result;
  }
  if (!property.startsWith('filter.')) {
    throw new WavecheckError(
      `${JSON.stringify(property)} is not a law of a library. \`wavecheck list\` shows every id.`,
    );
  }
  const table = judgeTable(await session.profileOf(subject), subject, { strict, minDigits });
  const absent: Result = {
    property,
    subject,
    outcome: 'unsupported',
    cases: 0,
    reason: 'the library shows no such table or claim',
  };
  return table?.results.find((result) => result.property === property) ?? absent;
}
