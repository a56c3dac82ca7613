import { NOTATION } from './languages.js';
import type { Statement } from './statements.js';
import { holdsTaps } from './suspects.js';
import { endsOperand, isGroup, isSymbol, splitAtSpaces, type Token, tokenAt } from './tokens.js';

/** `h(0) = 0.48   g(0) = -0.13` is two statements. */
function apart({ tokens }: Statement): Token[][] {
  const parts: Token[][] = [[]];
  let hasSign = false;
  tokens.forEach((token, k) => {
    const isTarget =
      token.kind === 'name' &&
      token.isSpaced &&
      isSymbol(tokens[k + (tokens[k + 1]?.kind === 'group' ? 2 : 1)], '=');
    if (hasSign && isTarget && endsOperand(tokens[k - 1]) && !/^(sqrt|pi)$/.test(token.text)) parts.push([]);
    hasSign ||= isSymbol(token, '=');
    parts[parts.length - 1].push(token);
  });
  return parts;
}

/** In plain notation a list needs no brackets, and goes on over the lines that have only numbers. */
export function withRunsJoined(statements: readonly Statement[]): Statement[] {
  const joined: Statement[] = [];
  let run: Token[] | undefined;
  for (const tokens of statements.flatMap(apart)) {
    const start = tokens.findLastIndex((token) => isSymbol(token, '=', ':')) + 1;
    const rest = tokens.slice(start);
    const isNumbers =
      rest.length > 0 &&
      (rest[0].kind === 'number' ||
        isSymbol(rest[0], '-', '+', '√') ||
        (isGroup(rest[0], '(') && !rest[0].inner.some((token) => isSymbol(token, ',')))) &&
      !rest.some((token) => isGroup(token, '[{'));
    if (isNumbers && start === 0 && run) {
      for (const token of [tokenAt(rest[0], 'symbol', ','), ...rest]) run.push(token);
    } else if (
      isNumbers &&
      (start === 0 ||
        (splitAtSpaces(rest).length > 1 && holdsTaps(rest, NOTATION)) ||
        rest.some((token) => isSymbol(token, ',')))
    ) {
      joined.push({ tokens: [...tokens.slice(0, start), tokenAt(rest[0], 'group', '[', (run = rest))] });
    } else {
      joined.push({ tokens });
      run = undefined;
    }
  }
  return joined;
}
