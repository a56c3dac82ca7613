import { assign } from './assign.js';
import { NOT_FOLLOWED, type Program, spoil } from './program.js';
import { flattened, isGroup, isSymbol, spelled, splitAtCommas, type Token, tokenAt } from './tokens.js';
import { isArray } from './variables.js';

const CHANGERS =
  /reverse|flip|normali[sz]e|scal|sort|swap|negat|rotate|shuffle|fill|resize|^(mem(cpy|set|move)|insert|pop|remove|erase|clear|shift|unshift|splice|transform|put|deleteat|[lr]mul|[lr]div)$|[a-z]_$/i;

/** `h.append(x)`, `h.reverse()` and `normalize(h)` change an array with no assignment. */
export function changeInPlace(tokens: readonly Token[], program: Program): boolean {
  const group = tokens[tokens.length - 1];
  const isBang = isSymbol(tokens.at(-2), '!');
  const verb = tokens.at(isBang ? -3 : -2);
  if (!isGroup(group, '(') || verb?.kind !== 'name') return false;
  const isMethod =
    isSymbol(tokens.at(-3), '.', '->') &&
    program.variables.candidates(spelled(tokens.slice(0, -3)).replace(/^(this|self)\./, '')).length > 0;
  const [first, ...rest] = splitAtCommas(group.inner);
  const subject = isMethod ? tokens.slice(0, -3) : first.filter(({ kind }) => kind === 'name').slice(0, 1);
  const name = spelled(subject).replace(/^(this|self)\./, '');
  const targets = program.variables.candidates(name);
  if (name === '' || targets.length === 0 || (isMethod && first[0]?.kind === 'string')) return false;
  const { line } = verb;
  const added = isMethod ? group.inner : rest.length === 1 ? rest[0] : [];
  const isWhole = isMethod ? group.inner.length === 0 : isBang && first.length === 1 && rest.length === 0;
  const isAppending = /^(append|extend|push|push_back|add)$/i.test(verb.text) && (isMethod || isBang);
  const call = (callee: string, inner: Token[]) =>
    assign(
      {
        name,
        line,
        brackets: [],
        source: [tokenAt(verb, 'name', callee), tokenAt(verb, 'group', '(', inner)],
      },
      program,
    );
  if (
    isAppending &&
    targets.every((target) => !isArray(target)) &&
    flattened(added).some((token) => isGroup(token, '[{'))
  )
    assign({ name: `${name}[]`, line, brackets: [], source: added }, program);
  else if (verb.text === 'reverse' && isWhole) call('reverse', subject);
  else if (isAppending && targets.some(({ value }) => value))
    call('append', [...subject, tokenAt(verb, 'symbol', ','), ...added]);
  else if (isAppending && flattened(added).some(({ text }) => /\.\d{3}/.test(text)))
    call('append', [
      ...(targets.some(({ value }) => value) ? subject : [tokenAt(verb, 'group', '[')]),
      tokenAt(verb, 'symbol', ','),
      ...added,
    ]);
  else if (isBang || CHANGERS.test(verb.text))
    spoil(
      targets.filter((target) => isArray(target) && !target.isConstant),
      line,
      NOT_FOLLOWED,
    );
  else return false;
  return true;
}
