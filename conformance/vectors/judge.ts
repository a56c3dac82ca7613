import { describeCase } from '../../properties/engine/run-case.js';
import { validated } from '../../readers/schemas.js';
import { buildReport } from '../../reports/build.js';
import { groupBy } from '../../src/arrays.js';
import type { Report, Result, ValueCase, VectorAnswers, VectorCase } from '../../src/documents.js';
import { WavecheckError } from '../../src/errors.js';
import { counted, someOf } from '../../src/text.js';
import { judge, ROUNDOFF, type Standard, THRESHOLD } from '../../src/verdict/judge.js';
import { excerpt, isRecord } from '../protocol/channel.js';
import { comparable, largestDifference } from './compare.js';
import { vectorCorpus } from './corpus.js';

type Answer = { id: string; result?: unknown; error?: unknown };
type Judged = Omit<Result, 'property' | 'subject'>;

const hasId = (entry: unknown): entry is Answer => isRecord(entry) && typeof entry.id === 'string';

const unsupported = (reason: string): Judged => ({ outcome: 'unsupported', cases: 0, reason });

const failure = ({ request }: VectorCase, cause: string, detail?: string): Judged => ({
  outcome: 'fail',
  cases: 1,
  cause,
  reason: detail ? `${cause}: ${excerpt(detail)}` : cause,
  counterexample: { input: request },
});

function judgeResult(vector: ValueCase, result: unknown, standard: Standard): Judged {
  const { request, through, tolerance } = vector;
  try {
    const start = through ? `${through.op}(result)` : 'result';
    const { size, path, ...values } = largestDifference(
      vector.expected,
      comparable(vector, result),
      !!through,
      start,
    );
    const residual = { name: path, value: size, size: tolerance / (THRESHOLD * ROUNDOFF.float64), ...values };
    const judgement = judge(residual, standard);
    const cause = `${request.op} gives ${judgement.verdict === 'fail' ? 'wrong values' : 'too few digits'}`;
    return { cases: 1, ...describeCase(judgement, request), ...(judgement.verdict !== 'pass' && { cause }) };
  } catch (error) {
    // A RangeError is the stack running out, on lists nested past all reason.
    if (!(error instanceof WavecheckError || error instanceof RangeError)) throw error;
    return failure(vector, `the result of ${request.op} is malformed`, error.message);
  }
}

function judgeAnswer(
  vector: VectorCase,
  { result = null, error = null }: Answer,
  standard: Standard,
): Judged {
  const { op } = vector.request;
  if ((result === null) === (error === null))
    return failure(vector, 'an answer must have either "result" or "error"');
  if (error === null) {
    return 'reject' in vector
      ? failure(vector, `${op} accepts what it must refuse`, vector.reject)
      : judgeResult(vector, result, standard);
  }
  const { kind, message }: Record<string, unknown> = isRecord(error) ? error : {};
  const detail = typeof message === 'string' ? message : undefined;
  if (kind === 'unsupported') return unsupported(excerpt(detail ?? '') || 'answered as unsupported');
  if (kind !== 'rejected' && kind !== 'failed')
    return failure(vector, 'the "kind" of an error must be unsupported, rejected or failed');
  return 'reject' in vector
    ? { outcome: 'pass', cases: 1 }
    : failure(vector, `${op} refuses valid input`, detail);
}

export interface VectorOptions extends Omit<Standard, 'roundoff'> {
  /** What an error calls the document. */
  what?: string;
}

/** Judges a document of answers to the corpus, as spec/vectors.md says. Each case gets one result, under its id. */
export function judgeVectors(document: unknown, options: VectorOptions = {}): Report {
  const { what = 'the document of answers', strict, minDigits } = options;
  const given = validated<VectorAnswers>('vectors.schema.json#/$defs/answers', document, what);
  const { name = 'answers', precision = 'float64', answers } = given;
  const { cases } = vectorCorpus();
  const byId = groupBy(answers.filter(hasId), ({ id }) => id);
  const attempted = new Set(cases.filter(({ id }) => byId.has(id)).map(({ request }) => request.op));

  function judgeCase(vector: VectorCase): Judged {
    const [answer, ...others] = byId.get(vector.id) ?? [];
    const { op } = vector.request;
    if (others.length > 0) return failure(vector, 'a case is answered more than once');
    if (answer) return judgeAnswer(vector, answer, { roundoff: ROUNDOFF[precision], strict, minDigits });
    if (!attempted.has(op)) return unsupported(`no case of ${op} is answered`);
    return failure(
      vector,
      `a case of ${op} is left out`,
      'answer it, if only with an error of kind unsupported',
    );
  }
  const results = cases.map((vector) => ({ property: vector.id, subject: name, ...judgeCase(vector) }));

  const known = new Set(cases.map(({ id }) => id));
  const unknown = [...byId.keys()]
    .filter((id) => !known.has(id))
    .map((id) => JSON.stringify(excerpt(id, 60)));
  const nameless = answers.flatMap((entry, i) => (hasId(entry) ? [] : `answers[${i}]`));
  const judged = cases.filter((_, i) => results[i].outcome !== 'unsupported');
  const problems = [
    unknown.length > 0 &&
      `The corpus lacks ${counted(unknown.length, 'id')} of the answers: ${someOf(unknown, 3)}. Check the spelling, or judge with the release that the corpus came from.`,
    nameless.length > 0 &&
      `Every answer needs the "id" of its case, and there is none in ${someOf(nameless, 3)}.`,
    judged.length > 0 &&
      judged.every((vector) => 'reject' in vector) &&
      'Only cases that must be refused are answered, and that is never a pass.',
  ].filter((problem) => typeof problem === 'string');
  return buildReport({ command: 'vectors', implementation: { name }, results, problems });
}
