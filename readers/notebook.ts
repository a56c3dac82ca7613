// The code cells of a Jupyter notebook, as one program. Places are those in the notebook's own text.
import { readCode } from './code/code.js';
import { sourceOf } from './code/context.js';
import type { Found } from './found.js';
import { parsedJson } from './json.js';
import type { Place, ReadOptions } from './reading.js';
import { blanked, JSON_TEXT, languageNamed, PYTHON } from './syntax/languages.js';
import { damaged, Unreadable } from './unreadable.js';

interface Notebook {
  cells?: { cell_type?: unknown; source?: unknown }[];
  metadata?: { kernelspec?: { language?: unknown }; language_info?: { name?: unknown } };
}

/** Commands to the shell or to IPython, which are no Python. */
const MAGIC = /^\s*[%!].*|^.*\?\s*$/;

export async function readNotebook(text: string, options: ReadOptions): Promise<Found> {
  const { cells, metadata } = (parsedJson(text) ?? {}) as Notebook;
  if (!Array.isArray(cells)) throw damaged('it has no list of cells, as a notebook of version 4 does');
  const name = String(metadata?.language_info?.name ?? metadata?.kernelspec?.language ?? 'python');
  const language = languageNamed(name.toLowerCase()) ?? PYTHON;
  const lines = cells.flatMap((cell) => {
    const source =
      cell?.cell_type === 'code'
        ? [cell.source]
            .flat()
            .filter((part) => typeof part === 'string')
            .join('')
        : '';
    return /^%%(?!time|capture)/.test(source) || source === '' ? [] : source.split(/\r?\n/);
  });
  let from = 0;
  const offsets = lines.map((line) => {
    const spelled = JSON.stringify(line).slice(1, -1);
    const at = /\d/.test(line) ? text.indexOf(spelled, from) : -1;
    if (at >= 0) from = at + spelled.length;
    return at >= 0 ? at : from;
  });
  const { placeOf } = sourceOf(text, JSON_TEXT);
  const moved = ({ line, column }: Place): Place =>
    placeOf(
      (offsets[line - 1] ?? from) + JSON.stringify((lines[line - 1] ?? '').slice(0, column - 1)).length - 2,
    );
  const code = lines.map((line) =>
    language === PYTHON ? line.replace(MAGIC, (own) => (/[#"']/.test(own[0]) ? own : blanked(own))) : line,
  );
  const found = await readCode(code.join('\n'), language, options);
  return {
    ...found,
    how: `a notebook in ${language.title}`,
    arrays: found.arrays.map(({ place, places, ...array }) => ({
      ...array,
      ...(place && { place: moved(place), places: places?.map((own) => own && moved(own)) }),
    })),
    unread: found.unread?.map(({ problem, ...unread }) => ({
      ...unread,
      problem: new Unreadable(problem.message, moved({ line: problem.line ?? 1, column: 1 }).line),
    })),
  };
}
