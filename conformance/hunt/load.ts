import { SourceMap } from 'node:module';
import { dirname, join } from 'node:path';
import { type Conjecture, conjecture } from '../../properties/hunt/conjecture.js';
import { messageOf, WavecheckError } from '../../src/errors.js';
import { type Linked, shownPath } from './bundle.js';

/** The name of the linked module in a stack trace. */
const MODULE_NAME = 'wavecheck-conjecture';

/** The innermost line of the user's own code in an error's stack, or else the file. */
export function placeOf({ file, map, linked }: Linked, error: unknown): string {
  const [, line, column] =
    new RegExp(`${MODULE_NAME}:(\\d+):(\\d+)`).exec((error as Error)?.stack ?? '') ?? [];
  if (!line || !map) return shownPath(file);
  const entry = new SourceMap(JSON.parse(linked.map)).findEntry(Number(line) - 1, Number(column) - 1);
  if (!('originalSource' in entry)) return shownPath(file);
  return `${shownPath(join(dirname(file), decodeURIComponent(entry.originalSource)))}:${entry.originalLine + 1}`;
}

function adviceFor(message: string): string {
  if (/Dynamic require/.test(message)) return ' Use `import` and `export default`.';
  return /does not provide an export/.test(message)
    ? ' The type declarations of wavecheck list the names that it exports.'
    : '';
}

export async function loadConjecture(source: Linked): Promise<Conjecture> {
  const text = `${source.linked.text}\n//# sourceURL=${MODULE_NAME}`;
  try {
    return conjecture(
      (await import(`data:text/javascript;base64,${Buffer.from(text).toString('base64')}`)).default,
    );
  } catch (error) {
    const message = messageOf(error)
      .replace(/data:text\S+/g, 'the conjecture')
      .replace(/\.$/, '');
    throw new WavecheckError(`cannot load ${placeOf(source, error)}: ${message}.${adviceFor(message)}`);
  }
}
