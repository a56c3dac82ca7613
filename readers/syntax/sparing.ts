// Lezer takes long over the body of a function, and most bodies have nothing to do with any table. They are blanked.
import { requireAtMost } from '../limits.js';
import { bareCode, blanked, type Language } from './languages.js';

/** A fraction of three digits, a root of a number, a list of numbers, or a number that is put into an element. */
const NUMBERS =
  /\.\d{3}|sqrt\w?\s*\(\s*\d|SQRT|[[{]\s*[-+]?[\d.]+f?\s*,|\[\s*\d+\s*\]\s*=\s*[-+]?(0x|\d*\.\d*[1-9]|\d\d)/i;
const DEFINED = /\b(\w+)\s*(?:(?:\[[^\]\n]*\]\s*){1,4}(?:[A-Z_]+\s*)?|:[^=;:\n]+)?[={(]/g;

/** `bare` has no comments or strings. Refuses brackets that are nested past the limit. */
function bodiesIn(bare: string): [from: number, to: number][] {
  const bodies: [number, number][] = [];
  const open: number[] = [];
  for (const { 0: bracket, index } of bare.matchAll(/[()[\]{}]/g)) {
    if ('([{'.includes(bracket)) {
      requireAtMost('depth', open.push(index) / 2);
      continue;
    }
    const from = open.pop() ?? index;
    if (
      bracket !== '}' ||
      bare[from] !== '{' ||
      !/\)[\w\s&<>:,.-]*$/.test(bare.slice(Math.max(0, from - 40), from))
    )
      continue;
    while ((bodies.at(-1)?.[0] ?? -1) > from) bodies.pop();
    bodies.push([from + 1, index]);
  }
  return bodies.filter(([from, to]) => bare.slice(from, to).includes(';'));
}

/** Refuses deep brackets before the parser spends its time on them. */
export const requireShallow = (text: string, language: Language): void =>
  void bodiesIn(bareCode(text, language));

/** The text without the bodies that hold no table and name none. */
export function withoutIdleBodies(text: string, language: Language): string {
  const bare = bareCode(text, language);
  const bodies = bodiesIn(bare);
  const tables = new Set(
    bare
      .split(';')
      .filter((statement) => NUMBERS.test(statement))
      .flatMap((statement) => {
        const start = statement.search(NUMBERS);
        return [...statement.slice(Math.max(0, start - 160), start + 1).matchAll(DEFINED)]
          .slice(-2)
          .map((match) => match[1]);
      }),
  );
  let [result, at] = ['', 0];
  for (const [from, to] of bodies) {
    const body = bare.slice(from, to);
    if (NUMBERS.test(body) || body.match(/\b[a-z_]\w*\b(?!\s{0,9}\()/gi)?.some((word) => tables.has(word)))
      continue;
    // A constructor that sets a length is short, and so are others that matter.
    if (body.length < 200) continue;
    result += text.slice(at, from) + blanked(body);
    at = to;
  }
  return result + text.slice(at);
}
