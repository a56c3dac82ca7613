import { messageOf, WavecheckError } from '../src/errors.js';
import { displayName, readBytes } from './files.js';

/** docs/reports.md lists them. Code that walks a document recurses, and parsing pays for each list and object. */
const LIMITS = { bytes: 256 * 2 ** 20, depth: 256, containers: 4_000_000 };

const RIGHT_FILE = 'Check that it is the right file';

/** Searching for one character is far quicker than reading the text. */
function hasFewBrackets(text: string): boolean {
  let count = 0;
  for (const bracket of '[{')
    for (let at = text.indexOf(bracket); at >= 0 && count <= LIMITS.depth; at = text.indexOf(bracket, at + 1))
      count++;
  return count <= LIMITS.depth;
}

/** What is wrong with the nesting of JSON text, found without building any of it. */
export function nestingProblem(text: string): string | undefined {
  if (hasFewBrackets(text)) return undefined;
  let [depth, containers, quoted] = [0, 0, false];
  for (const { 0: mark } of text.matchAll(/\\.|["[\]{}]/g)) {
    if (mark === '"') quoted = !quoted;
    else if (quoted) continue;
    else if (mark === ']' || mark === '}') depth--;
    else if (++depth > LIMITS.depth) return `is nested more than ${LIMITS.depth} deep`;
    else if (++containers > LIMITS.containers)
      return `holds more than ${LIMITS.containers} lists and objects`;
  }
  return undefined;
}

/** Reads a JSON file, or standard input for `-`. PowerShell's redirection writes UTF-16, so that is read too. */
export function readJson(path: string): unknown {
  const bytes = readBytes(path, LIMITS.bytes, `${RIGHT_FILE}.`);
  const encoding = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)] ?? 'utf-8';
  const text = new TextDecoder(encoding).decode(bytes);
  const problem = nestingProblem(text);
  if (problem)
    throw new WavecheckError(`${displayName(path)} ${problem}, which is the limit. ${RIGHT_FILE}.`);
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new WavecheckError(
      `${displayName(path)} is not JSON: ${messageOf(error)}. ${RIGHT_FILE}, and whole.`,
    );
  }
}
