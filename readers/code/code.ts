import type { Found } from '../found.js';
import type { ReadOptions } from '../reading.js';
import type { Language } from '../syntax/languages.js';

/** The arrays of a source file. A plain table never pays for loading the grammars and the rules of statements. */
export async function readCode(
  text: string,
  language: Language,
  { within = (work) => work() }: ReadOptions,
  firstLine = 1,
): Promise<Found> {
  const [{ GRAMMARS }, { arraysOf }] = await Promise.all([
    import('../syntax/grammars.js'),
    import('./arrays-of.js'),
  ]);
  const parse = await GRAMMARS[language.grammar]();
  return within(() => arraysOf(text, parse, language, firstLine));
}
