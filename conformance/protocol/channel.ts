import { SubjectFailure } from '../../properties/engine/signals.js';
import { plain } from '../../src/text.js';

/** Carries requests to a library, wherever it runs. */
export interface Channel {
  /** The reply as JSON gives it, not yet validated. Rejects with `SubjectFailure` or `RunStopped`. */
  ask(operation: string, fields: object): Promise<unknown>;
  restart?: () => Promise<void>;
  close(): Promise<void>;
}

export type ErrorKind = 'unsupported' | 'rejected' | 'failed';

/** The library answered with an error. */
export class ErrorReply extends SubjectFailure {
  constructor(
    readonly kind: ErrorKind,
    message: string,
    label: string,
  ) {
    super(message, label);
  }
}

/** An adapter's text as one short line in which no control character can act. */
export function excerpt(text: string, longest = 200): string {
  const line = plain(
    text
      .slice(0, 8 * longest)
      .replace(/\s+/g, ' ')
      .trim(),
  );
  return line.length > longest ? `${line.slice(0, longest)}...` : line;
}

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Deletes the fields that are null, which is how many languages write an absent one. */
export function dropNulls(value: unknown, depth = 6): void {
  if (depth === 0) return;
  if (Array.isArray(value)) {
    if (isRecord(value[0])) for (const item of value) dropNulls(item, depth - 1);
  } else if (isRecord(value)) {
    for (const [key, part] of Object.entries(value)) {
      if (part === null) Reflect.deleteProperty(value, key);
      else if (typeof part === 'object') dropNulls(part, depth - 1);
    }
  }
}

/** Makes each call wait until the one before it has settled. */
export function inTurn(ask: Channel['ask']): Channel['ask'] {
  let last: Promise<unknown> = Promise.resolve();
  return (operation, fields) => {
    const next = () => ask(operation, fields);
    return (last = last.then(next, next));
  };
}
