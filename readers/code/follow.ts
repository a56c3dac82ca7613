// Follows the statements of a file far enough to know its arrays. Nothing is executed: no branch is decided, no
// function of the file is called, and only loops with constant bounds that set elements are unrolled.
import { LIMITS } from '../../src/limits.js';
import { READ_LIMITS } from '../limits.js';
import { whole } from '../quantity.js';
import { quoted, Unreadable } from '../unreadable.js';
import { assign } from './assign.js';
import { assignmentsOf } from './assignments.js';
import { changeInPlace } from './in-place.js';
import { NOTATION } from './languages.js';
import { loopOf } from './loops.js';
import { NOT_FOLLOWED, type Program, spoil } from './program.js';
import { withRunsJoined } from './runs.js';
import type { Statement } from './statements.js';
import { holdsTaps, isLong } from './suspects.js';
import {
  flattened,
  isGroup,
  isSymbol,
  isWord,
  spelled,
  splitAtCommas,
  type Token,
  tokenAt,
  tokenize,
  withoutNewlines,
} from './tokens.js';
import { cannot, single } from './values.js';
import { type Block, isArray } from './variables.js';

const BRANCHES =
  /^(if|else|elif|elseif|for|foreach|parfor|while|do|switch|select|match|case|default|otherwise|catch|except|repeat)$/;
/** These always run, once, and keep no variable to themselves. */
const TRANSPARENT = /^(try|finally|with|begin|extern|properties|methods)$/;
function macro({ text, line }: Token, program: Program): void {
  const [, name, body] = /^#\s*define\s+(\w+)([^]*)$/.exec(text) ?? [];
  if (!name) return;
  let tokens: Token[];
  try {
    tokens = withoutNewlines(tokenize(body, program.context.language, line));
  } catch (error) {
    if (/\.\d{3}/.test(body)) throw error;
    return;
  }
  if (tokens.length === 0) return;
  if (body.startsWith('(')) return passOver(tokens, program);
  const [earlier] = program.variables.candidates(name);
  const isList = tokens.some((token) => isSymbol(token, ','));
  assign(
    {
      name,
      line,
      brackets: [],
      declared: undefined,
      source: isList ? [tokenAt(tokens[0], 'group', '{', tokens)] : tokens,
    },
    program,
  );
  const [variable] = program.variables.candidates(name);
  if (!variable) return;
  variable.scope = [];
  variable.macro = isList
    ? 'list'
    : tokens.slice(1).some((token) => isSymbol(token, '+', '-', '/', '*'))
      ? 'loose'
      : undefined;
  if (
    earlier &&
    earlier !== variable &&
    !isArray(variable) &&
    JSON.stringify(earlier.value) !== JSON.stringify(variable.value)
  ) {
    variable.problem = new Unreadable(
      `the macro ${quoted(name)} is defined twice. Run the file through cc -E first.`,
      line,
    );
  }
}

/** Code that is not understood must not hold a filter. */
function passOver(tokens: readonly Token[], { variables, context }: Program): void {
  const isStray = tokens.length < 3 && tokens.some(isLong) && tokens.every(({ kind }) => kind !== 'name');
  if (!isStray && !holdsTaps(tokens, context.language)) return;
  const problem = cannot(
    `the numbers in ${quoted(spelled(tokens))} are not in a form that is understood`,
    tokens[0].line,
  );
  variables.add('', tokens[0].line, { problem, holdsTaps: true });
}

function expression(given: readonly Token[], program: Program): void {
  const { language } = program.context;
  const tokens = given.slice(
    isWord(given[0], /^(return|yield)$/)
      ? 1
      : isWord(given[0], /^export$/) && isWord(given[1], /^default$/)
        ? 2
        : 0,
  );
  if (tokens.length === 0 || changeInPlace(tokens, program)) return;
  const { line } = tokens[0];
  const list = tokens.findIndex(({ kind }) => kind !== 'name');
  if (
    language === NOTATION &&
    list > 0 &&
    tokens[list].isSpaced &&
    isGroup(tokens[list], '[{(') &&
    holdsTaps(tokens, language)
  ) {
    return assign(
      { name: spelled(tokens.slice(0, list)), line, brackets: [], source: tokens.slice(list) },
      program,
    );
  }
  // The constants of a Java enum, as in `HAAR(new double[] {...}), DB2(...)`.
  const constants = language.title.endsWith('Java') ? splitAtCommas(tokens) : [];
  if (
    constants.length > 0 &&
    constants.every(
      ([name, group, more]) => isWord(name, /^([A-Z][A-Z\d_]*|super)$/) && isGroup(group, '(') && !more,
    )
  ) {
    for (const [name, group] of constants)
      assign({ name: name.text, line: name.line, brackets: [], source: [group] }, program);
    return;
  }
  const isLiteral =
    isGroup(tokens[0], '[{') ||
    (isGroup(tokens[0], '(') && tokens[0].inner.some((token) => isSymbol(token, ','))) ||
    (isWord(tokens[0], /^(c|array|new|np|rev)$/) && tokens.length > 1);
  const isSeveral = tokens.some((token) => isSymbol(token, ','));
  const { variables } = program;
  const arrays = (
    tokens.length < given.length || isSymbol(tokens[1], '*', '/', './', '.*') ? flattened(tokens) : []
  ).filter(
    ({ kind, text }) =>
      kind === 'name' && variables.candidates(text).some((own) => own.isWritten && isArray(own)),
  );
  // `return h / 2` after branches that each set `h` changes all of them.
  const isShared =
    arrays.length === 1 &&
    variables.candidates(arrays[0].text).length > 1 &&
    tokens.some((token) => isSymbol(token, '*', '/'));
  if (isShared) assign({ name: arrays[0].text, line, brackets: [], source: tokens }, program);
  else if (isWord(tokens[0], /^del$/) && tokens.length > 2)
    spoil(variables.candidates(tokens[1].text), line, NOT_FOLLOWED);
  else if (isLiteral || arrays.length > 0 || holdsTaps(tokens, language))
    assign(
      {
        name: '',
        line,
        brackets: [],
        source: isSeveral ? [tokenAt(tokens[0], 'group', '[', tokens)] : tokens,
      },
      program,
    );
  else passOver(tokens, program);
}

function blockOf(head: readonly Token[]): Block {
  const words = flattened(head);
  if (head.length === 0 || isWord(head[0], BRANCHES)) {
    const label =
      words.find(({ kind }) => kind === 'string') ??
      (head[0]?.text === 'case'
        ? words.findLast(({ kind }) => kind === 'name' && head[1]?.kind === 'name')
        : undefined);
    return { kind: 'branch', label: label?.text };
  }
  const arrow = head.findIndex((token) => isSymbol(token, '<-'));
  const parameters = head.findIndex((token) => isGroup(token, '('));
  const name =
    arrow > 0
      ? spelled(head.slice(0, arrow))
      : (head[parameters - 1] ?? head.find((_, k) => isWord(head[k - 1], /^(class|namespace|module)$/)))
          ?.text;
  return { kind: 'unit', label: name };
}

function enter({ tokens: head, body = [] }: Statement, program: Program): void {
  const { variables, context } = program;
  if (isWord(head[0], TRANSPARENT)) return follow(body, program);
  passOver(head, program);
  const setsElements = (statement: Statement): boolean =>
    statement.body
      ? statement.body.every(setsElements) && isWord(statement.tokens[0], /^(for|do)$/)
      : isWord(statement.tokens[0], /^continue$/)
        ? context.language.first === 1 && statement === body.at(-1)
        : (assignmentsOf(statement.tokens, context.language)?.length ?? 0) > 0;
  const loop =
    variables.work < READ_LIMITS.numbers && body.every(setsElements) ? loopOf(head, program) : undefined;
  if (loop && loop.values.length <= LIMITS.taps) {
    const counter = variables.add(loop.counter, head[0].line);
    for (const value of loop.values) {
      counter.value = single(whole(value));
      follow(body, { ...program, isUnrolling: true });
    }
    counter.value = undefined;
    return;
  }
  const outer = variables.scope;
  const block = blockOf(head);
  variables.scope = [...outer, block];
  // Parameters and counters hide the variables of their names.
  const hidden =
    block.kind === 'unit'
      ? flattened(head.filter((token) => isGroup(token, '(')))
      : isWord(head[0], /^(for|do)$/)
        ? flattened(head).filter((_, k, all) => /^(=|in|of|:|,)$/.test(all[k + 1]?.text))
        : [];
  for (const { text, line } of hidden.filter(({ kind }) => kind === 'name')) variables.add(text, line);
  follow(body, program);
  variables.scope = outer;
}

export function follow(statements: readonly Statement[], program: Program): void {
  const { language } = program.context;
  for (const statement of language === NOTATION ? withRunsJoined(statements) : statements) {
    const { tokens } = statement;
    program.variables.spend(program.isUnrolling ? 16 * tokens.length : 1);
    if (statement.body) enter(statement, program);
    else if (tokens[0].kind === 'directive') macro(tokens[0], program);
    else if (isWord(tokens[0], /^(assert|import|from|print)$/) && !isSymbol(tokens[1], '=')) continue;
    else {
      const assignments = assignmentsOf(tokens, language);
      if (
        language === NOTATION &&
        tokens.filter((token) => isSymbol(token, '=')).length > (assignments?.length ?? Infinity)
      )
        program.notes.push('of several equal expressions the last is read');
      if (!assignments) expression(tokens, program);
      for (const assignment of assignments ?? []) assign(assignment, program);
    }
  }
}
