// Counted loops, such as the one that scales a filter or mirrors it.
import { range } from './functions.js';
import { FORTRAN } from './languages.js';
import { attempt, type Program } from './program.js';
import {
  isGroup,
  isSymbol,
  isWord,
  spelled,
  splitAt,
  splitAtCommas,
  type Token,
  withoutNewlines,
} from './tokens.js';
import { integersOf } from './values.js';

export interface Loop {
  counter: string;
  values: number[];
}

function counted(head: readonly Token[], { context }: Program): Loop | undefined {
  const integers = (tokens: readonly Token[]) => integersOf(context.evaluate(tokens));
  const tokens = head.length === 2 && isGroup(head[1], '(') ? withoutNewlines(head[1].inner) : head.slice(1);
  const [first, test, advance] = splitAt(tokens, (token) => isSymbol(token, ';'));
  const at = first.findIndex((token) => isSymbol(token, '=') || isWord(token, /^in$/));
  if (at < 1) return undefined;
  const [counter, source] = [first[at - 1].text, first.slice(at + 1)];
  if (context.language === FORTRAN) {
    const [start, last, stride = 1] = splitAtCommas(source).flatMap(integers);
    return { counter, values: integersOf(range(start, last, stride)) };
  }
  if (!advance)
    return (at === 1 && context.language.blocks !== 'braces') || context.language.first === 1
      ? { counter, values: integers(source) }
      : undefined;
  const isCounting =
    spelled(advance).replace(counter, '').replaceAll(' ', '') === '++' &&
    test[0]?.text === counter &&
    isSymbol(test[1], '<', '<=');
  return isCounting
    ? {
        counter,
        values: integersOf(
          range(integers(source)[0], integers(test.slice(2))[0] - (test[1].text === '<' ? 1 : 0), 1),
        ),
      }
    : undefined;
}

/** Undefined for any other block, and for a loop whose bounds are not in the file. */
export function loopOf(head: readonly Token[], program: Program): Loop | undefined {
  const loop = isWord(head[0], /^(for|do)$/)
    ? attempt(() => counted(head, program), head[0].line)
    : undefined;
  return loop instanceof Error ? undefined : loop;
}
