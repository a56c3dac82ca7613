// Tokens as statements, nested in the functions, branches and loops that hold them.
import { requireAtMost } from '../limits.js';
import { FORTRAN, JULIA, type Language, MATLAB, NOTATION, R } from './languages.js';
import { isGroup, isSymbol, isWord, type Token } from './tokens.js';

/** With a body, the tokens are the head of a block. */
export interface Statement {
  tokens: Token[];
  body?: Statement[];
}

const OPEN_END = /^([-+*/^=,]|\.[*/^]|<-|:=|=>)$/;
const GUARDS = /^(if|for|while)$/;

function isBlock(head: readonly Token[], group: Token, language: Language): boolean {
  if (language.blocks !== 'braces' || !isGroup(group, '{')) return false;
  const before = head.at(-1);
  if (language === R || isSymbol(before, '=>') || group.inner.some((token) => isSymbol(token, ';')))
    return true;
  if (before && isGroup(before, '(')) return !isGroup(before.inner.at(-1), '[');
  if (head.some((token) => isSymbol(token, '=') || isWord(token, /^(return|default)$/))) return false;
  const first = group.inner.find(({ kind }) => kind !== 'newline');
  return !(first?.kind === 'number' || isSymbol(first, '-', '+') || isGroup(first, '({'));
}

function lines(tokens: readonly Token[], language: Language): Statement[] {
  const statements: Statement[] = [];
  let current: Token[] = [];
  const end = (body?: Statement[]) => {
    if (current.length > 0 || body) statements.push({ tokens: current, body });
    current = [];
  };
  for (const token of tokens) {
    const last = current.at(-1);
    if (token.kind === 'directive') {
      if (current.length > 0 && /^#\s*(if|el)/.test(token.text) && current.some((own) => isSymbol(own, '=')))
        current.push(token);
      else statements.push({ tokens: [token] });
    } else if (token.kind === 'newline') {
      const awaitsBody =
        language.blocks === 'braces' &&
        ((current.length === 2 && isWord(current[0], GUARDS)) || isWord(current.at(-2), /^function$/));
      const isOpen =
        last?.kind === 'symbol' &&
        OPEN_END.test(last.text) &&
        language !== FORTRAN &&
        language !== MATLAB &&
        !isWord(current[0], /^(from|import)$/);
      if (!language.needsSemicolons && !awaitsBody && !isOpen) end();
    } else if (isSymbol(token, ';') || (language === MATLAB && isSymbol(token, ','))) {
      end();
    } else if (isBlock(current, token, language)) {
      end(statementsOf(token.inner, language));
    } else if (
      language.blocks === 'braces' &&
      isSymbol(token, ':') &&
      isWord(current[0], /^(case|default|public|private|protected)$/) &&
      current.length < 6 &&
      (current.length === 1 || current[0].text === 'case')
    ) {
      if (/^p/.test(current[0].text)) current = [];
      else end();
    } else {
      current.push(token);
    }
  }
  end();
  return statements;
}

/** A head and its one statement with no braces, as in `if (reversed) flip(h);`. */
function unbraced(statement: Statement, depth = 0): Statement {
  const { tokens, body } = statement;
  const length =
    isWord(tokens[0], GUARDS) && isGroup(tokens[1], '(')
      ? 2
      : isWord(tokens[0], /^else$/) && !isWord(tokens[1], /^if$/)
        ? 1
        : isWord(tokens[0], /^else$/)
          ? 3
          : 0;
  if (length === 0 || tokens.length <= length) return statement;
  requireAtMost('depth', depth, tokens[0].line);
  return {
    tokens: tokens.slice(0, length),
    body: [unbraced({ tokens: tokens.slice(length), body }, depth + 1)],
  };
}

function byBraces(flat: readonly Statement[]): Statement[] {
  const top: Statement[] = [];
  let into = top;
  for (const statement of flat) {
    if (isWord(statement.tokens[0], /^(case|default)$/) && !statement.body)
      top.push({ tokens: statement.tokens, body: (into = []) });
    else into.push(unbraced(statement));
  }
  return top;
}

function byIndentation(flat: readonly Statement[]): Statement[] {
  const open = [{ column: -1, line: 0, body: [] as Statement[] }];
  for (const { tokens } of flat) {
    const { column, line } = tokens[0];
    while (column <= open[open.length - 1].column) open.pop();
    const colon =
      isWord(tokens[0], /^(if|elif|else|for|while|def|class|try|except|finally|with|match|case|async)$/) &&
      !isSymbol(tokens[1], '=')
        ? tokens.findIndex((token) => isSymbol(token, ':'))
        : -1;
    const body =
      colon < 0 ? undefined : colon + 1 < tokens.length ? [{ tokens: tokens.slice(colon + 1) }] : [];
    open[open.length - 1].body.push({ tokens: body ? tokens.slice(0, colon) : tokens, body });
    if (body) requireAtMost('depth', open.push({ column, line, body }), line);
  }
  return open[0].body;
}

const OPENERS = new Map([
  [MATLAB, /^(function|if|for|parfor|while|switch|try|classdef|properties|methods)$/],
  [JULIA, /^(function|if|for|while|try|let|begin|module|struct|mutable|macro)$/],
  [FORTRAN, /^(program|module|subroutine|function|if|do|select|interface|block)$/],
]);
const BRANCHES = /^(else|elseif|case|otherwise|catch)$/;

function byKeywords(flat: readonly Statement[], language: Language): Statement[] {
  const open: Required<Statement>[] = [{ tokens: [], body: [] }];
  const close = () => (open.length > 1 ? open.pop() : undefined);
  const isIn = (words: RegExp) => isWord(open[open.length - 1].tokens[0], words);
  for (const statement of flat) {
    const label =
      language === FORTRAN && statement.tokens[0].kind === 'number' && statement.tokens[1]?.kind === 'name'
        ? statement.tokens[0].text
        : undefined;
    const prefix =
      language === FORTRAN && statement.tokens[0].text !== 'end'
        ? statement.tokens.slice(0, 5).findIndex((token) => isWord(token, /^(function|subroutine)$/))
        : -1;
    const tokens = statement.tokens.slice(Math.max(prefix, label ? 1 : 0));
    const word = tokens[0].kind === 'name' && !isSymbol(tokens[1], '=') ? tokens[0].text : '';
    if (/^end(if|do|for|while|function|switch|select|module|subroutine|program)?$/.test(word)) {
      if (tokens[1]?.text !== 'type' && isWord(close()?.tokens[0], /^(case|otherwise)$/)) close();
      continue;
    }
    if (
      (BRANCHES.test(word) && !isIn(/^(switch|select)$/)) ||
      (word === 'function' && language === MATLAB && isIn(/^function$/))
    )
      close();
    const isOneLine =
      (word === 'if' && language === FORTRAN && tokens.at(-1)?.text !== 'then') ||
      (language === JULIA && isWord(tokens.at(-1), /^end$/));
    const opens =
      !isOneLine &&
      (BRANCHES.test(word) ||
        OPENERS.get(language)?.test(word) ||
        (language === JULIA && isWord(tokens.at(-1), /^begin$/)));
    const block = { tokens, body: [] };
    open[open.length - 1].body.push(opens ? block : unbraced({ tokens }));
    if (opens) requireAtMost('depth', open.push(block), tokens[0].line);
    // Old Fortran ends a loop at the statement whose label the loop names.
    while (label && isIn(/^do$/) && open[open.length - 1].tokens[1]?.text === label) close();
  }
  return open[0].body;
}

export function statementsOf(tokens: readonly Token[], language: Language): Statement[] {
  const flat = lines(tokens, language);
  if (language === NOTATION || language.blocks === 'none') return flat;
  return language.blocks === 'braces'
    ? byBraces(flat)
    : language.blocks === 'indentation'
      ? byIndentation(flat)
      : byKeywords(flat, language);
}
