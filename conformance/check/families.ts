// The lists that belong together by name: `dec_lo` and `dec_hi`, `h_4` and `g_4`, or the rows of one table.
import { groupBy } from '../../src/arrays.js';
import { roleOf, SLOT, wordsOf } from './roles.js';
import { type List, titleOf } from './specimen.js';

export interface Member {
  list: List;
  /** What tells it from the others of its family, such as `dec lo`, `g` or `[1]`. */
  slot: string;
}

/** The letters whose numbers count filters, as in `h0`, `h1`, `h2`, `h3`, and are no orders, as in `h4`, `h6`. */
function countingLetters(lists: readonly List[]): Set<string> {
  const words = new Set(lists.flatMap(({ name }) => wordsOf(name?.replace(/(?<=^[a-z]+)_(?=\d+$)/i, ''))));
  const letters = [...words].flatMap((word) => /^([a-z]|filter|band|channel)[01]$/.exec(word)?.[1] ?? []);
  return new Set(
    letters.filter(
      (letter) => words.has(`${letter}1`) && (words.has(`${letter}0`) || words.has(`${letter}2`)),
    ),
  );
}

function partsOf(list: List, counting: ReadonlySet<string>): { stem: string; slot: string } {
  if (list.table && !/\]$/.test(list.table.name ?? ''))
    return { stem: `table ${list.table.name}`, slot: `[${list.heading?.match(/\d+/g)?.at(-1)}]` };
  const [, name, indices] = /^(.*?)((?:\[\d+\]|\{\d+\})*)$/s.exec(titleOf(list) ?? '') ?? [];
  const joined = name.replace(/(?<=^[a-z]+)_(?=\d+$)/i, (mark, at: number) =>
    counting.has(name.slice(0, at).toLowerCase()) ? '' : mark,
  );
  const isCounted = (word: string) => counting.has(word.replace(/\d+$/, '')) && /\d$/.test(word);
  // The tree of `h0a` and the order of `h4` belong to the stem.
  const words = roleOf(joined)
    .stem.split(' ')
    .flatMap((word) =>
      isCounted(word) || SLOT.test(word)
        ? word
        : (/^([hg][01](?=[a-z]$)|(?:[hgl]|lo|hi|lp|hp)(?=\d+$))(.+)$/.exec(word)?.slice(1) ?? word),
    );
  const stem = words.filter((word) => word !== '' && !SLOT.test(word) && !isCounted(word));
  const slot = wordsOf(joined).join(' ');
  return {
    stem: stem.join(' '),
    slot:
      stem
        .reduce((own, word) => own.replace(new RegExp(`${word}(?!.*${word})`), ''), slot)
        .trim()
        .replace(/ +/g, ' ') + indices,
  };
}

/** In the order of the file. A slot that comes again starts another family. */
export function familiesOf(lists: readonly List[]): Member[][] {
  const counting = countingLetters(lists);
  const members = lists.map((list) => ({ list, ...partsOf(list, counting) }));
  return [...groupBy(members, ({ stem }) => stem).values()].flatMap((namesakes) => {
    const families: Member[][] = [[]];
    for (const member of namesakes) {
      if (families[families.length - 1].some(({ slot }) => slot === member.slot)) families.push([]);
      families[families.length - 1].push(member);
    }
    return families;
  });
}
