// Runs a page of the manual as a reader would. The words after a fence's language say what its block is:
//
//     ```js file=haar.js     is written to that file; with `run`, node then runs it
//     ```sh                  is run, and must exit with 0, or with N given `exit=N`
//     ```text output         holds lines that the last run printed, in order; `...` stands for any text
//
// A block marked `skip` is left alone. A script with no `file` is run by node.
import MarkdownIt from 'markdown-it';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { expect } from 'vitest';
import { packageFile } from '../readers/package-files.js';
import { type Finished, runProgram } from './cli.js';
import { scratchProject } from './project.js';

export interface Block {
  language: string;
  /** A word with no `=` has the empty string as its value. */
  marks: Partial<Record<string, string>>;
  code: string;
  /** The page and the line. */
  place: string;
}

/** The fenced blocks of a page, such as `docs/ci.md`. */
export function codeBlocks(page: string): Block[] {
  return new MarkdownIt()
    .parse(readFileSync(packageFile(page), 'utf8'), {})
    .filter(({ type }) => type === 'fence')
    .map(({ info, content, map }) => {
      const [language, ...words] = info.trim().split(/\s+/);
      const marks = Object.fromEntries(words.map((word) => [...word.split('='), ''].slice(0, 2)));
      return { language, marks, code: content, place: `${page}:${(map?.[0] ?? 0) + 1}` };
    });
}

/** Runs shell lines in a project up to the first that fails. */
export const runShell = (script: string, cwd: string, env?: NodeJS.ProcessEnv): Promise<Finished> =>
  runProgram('bash', ['-eo', 'pipefail', '-c', script], {
    cwd,
    env: { PATH: [join(cwd, 'node_modules/.bin'), process.env.PATH].join(delimiter), NO_COLOR: '1', ...env },
  });

const squeezed = (text: string): string => stripVTControlCharacters(text).replace(/\s+/g, ' ').trim();

function expectPrinted({ code, place }: Block, printed: string): void {
  let rest = squeezed(printed);
  for (const piece of code.split(/\n|\.\.\./).map(squeezed)) {
    expect(rest.includes(piece), `${place} shows "${piece}", but the output is:\n${printed}`).toBe(true);
    rest = rest.slice(rest.indexOf(piece) + piece.length);
  }
}

const SCRIPTS = ['js', 'ts'];

function commandOf({ language, marks, code }: Block, folder: string): string | undefined {
  const isScript = SCRIPTS.includes(language);
  const file = marks.file ?? (isScript ? `snippet.${language}` : undefined);
  if (file === undefined) return language === 'sh' ? code : undefined;
  mkdirSync(dirname(join(folder, file)), { recursive: true });
  writeFileSync(join(folder, file), code);
  const runs = isScript && (marks.file === undefined || 'run' in marks);
  return runs ? `node ${language === 'ts' ? '--import tsx ' : ''}${file}` : undefined;
}

/** Goes through a page in one project, by default a fresh one, and returns what each run printed. */
export async function runPage(page: string, folder = scratchProject()): Promise<string[]> {
  const printed: string[] = [];
  for (const block of codeBlocks(page).filter(({ marks }) => !('skip' in marks))) {
    if ('output' in block.marks) expectPrinted(block, printed.at(-1) ?? '');
    const command = commandOf(block, folder);
    if (command === undefined) continue;
    const { status, stdout, stderr } = await runShell(command, folder);
    printed.push(stdout + stderr);
    expect(status, `${block.place} printed:\n${stdout}${stderr}`).toBe(Number(block.marks.exit ?? 0));
  }
  expect(printed, `${page} has nothing to run`).not.toEqual([]);
  return printed;
}
