import { SubjectFailure } from '../../properties/engine/signals.js';
import { RESULT_DEFINITIONS } from '../../properties/laws/library.js';
import { schemaProblem } from '../../readers/schemas.js';
import type { Hello } from '../../src/documents.js';
import { dropNulls, type ErrorKind, ErrorReply, excerpt, isRecord } from './channel.js';

export const definition = (name: string): string => `protocol.schema.json#/$defs/${name}`;

export const wrongShape = (operation: string, problem: string): SubjectFailure =>
  new SubjectFailure(
    `the reply to ${operation} has the wrong shape: ${excerpt(problem)}. See spec/protocol.md`,
    `the reply to ${operation} has the wrong shape`,
  );

const VERBS = { unsupported: 'is declared but unsupported', rejected: 'rejects the input', failed: 'raises' };

function errorReply(operation: string, error: unknown): SubjectFailure {
  const problem = schemaProblem(definition('error'), error);
  if (problem) return wrongShape(operation, `in its error, ${problem}`);
  const { kind, message } = error as { kind: ErrorKind; message: string };
  const start = `${operation} ${VERBS[kind]}`;
  // Numbers in a message vary with the input, and the label must not.
  const label = `${start}: ${excerpt(message.slice(0, 1000).replace(/\d+/g, 'N'), 80)}`;
  return new ErrorReply(kind, `${start}: ${excerpt(message)}`, label);
}

/** The result in a reply, valid under `schema`. Throws a `SubjectFailure` for any other reply. */
export function resultOf(operation: string, reply: unknown, schema: string): unknown {
  dropNulls(reply);
  if (!isRecord(reply) || 'result' in reply === 'error' in reply) {
    throw wrongShape(operation, 'it must have either "result" or "error"');
  }
  if ('error' in reply) throw errorReply(operation, reply.error);
  const problem = schemaProblem(schema, reply.result);
  if (problem) {
    const sample = 'must be a number, "NaN", "Infinity" or "-Infinity"';
    const plain = problem.replace(/must be number,string$|must match pattern "\^\(NaN.*/, sample);
    throw wrongShape(operation, `in its result, ${plain.replace('array,string', 'a list of samples')}`);
  }
  return reply.result;
}

export function helloOf(reply: unknown): Hello {
  const version = isRecord(reply) && isRecord(reply.result) ? reply.result.protocol : undefined;
  if (typeof version === 'number' && version !== 1) {
    throw new SubjectFailure(`the adapter speaks protocol ${version}, and this wavecheck only protocol 1`);
  }
  const hello = resultOf('hello', reply, definition('hello')) as Hello;
  const { wavelets = [], transforms = [] } = hello;
  for (const [what, listed] of Object.entries({ wavelet: wavelets, transform: transforms })) {
    const names = new Set<string>();
    for (const { name } of listed) {
      if (names.has(name)) throw wrongShape('hello', `it lists the ${what} "${name}" twice`);
      names.add(name);
    }
  }
  for (const { name, wavelets: own = [], integers } of transforms) {
    const unknown = own.find((wanted) => !wavelets.some((wavelet) => wavelet.name === wanted));
    if (unknown !== undefined)
      throw wrongShape(
        'hello',
        `the transform "${name}" takes the wavelet "${unknown}", which "wavelets" does not list`,
      );
    if (integers && integers.min > 0) throw wrongShape('hello', `the integers of "${name}" must include 0`);
    if (hello.operations.includes(name) && name in RESULT_DEFINITIONS)
      throw wrongShape(
        'hello',
        `"${name}" is both an operation and a transform. Give the transform another name`,
      );
  }
  return hello;
}
