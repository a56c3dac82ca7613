import { quoted } from '../unreadable.js';
import type { Context } from './expression.js';
import { functionNamed } from './functions.js';
import { JULIA, MATLAB, NOTATION, R } from './languages.js';
import { gathered, itemsOf, keyed, memberOf } from './lists.js';
import { spelled, type Token } from './tokens.js';
import { cannot, type Member, type Value } from './values.js';

/** These hold arrays and leave them as they are. */
const HOLDERS =
  /^(dict|ordereddict|struct|data_?frame|switch|simplenamespace|\w*wavelet|\w*filter_?bank|wt_filter)$/i;
const IDLE_ARGUMENTS = /^(device|requires_grad|grad_fn|copy|trainable|name|kind)$/;
const TYPE_OR_TRUTH = /^([\w.]*\b(u?int|float|complex|double|single|half|object)(f?\d*|_)|T|F|TRUE|FALSE)$/i;

/** MATLAB writes a structure as names and values in turn. */
const paired = (members: readonly Member[]): Member[] =>
  members.flatMap(({ value }, k) =>
    k % 2 === 0 && value.kind === 'text' && members[k + 1]
      ? { key: value.text, value: members[k + 1].value }
      : k % 2 === 0
        ? members.slice(k, k + 2)
        : [],
  );

/** `receiver` is what stands before the dot of a method. */
export function call(name: string, group: Token, context: Context, receiver?: Value): Value {
  const { language } = context;
  const known = name === 'list' && language === R ? undefined : functionNamed(name);
  const items = itemsOf(group.inner, language === NOTATION && known === undefined);
  if (!known) {
    // A first argument in quotes names what follows, as in `table.put("db2", taps)`.
    const isNamed =
      items.length > 1 &&
      items[0].length === 1 &&
      items[0][0].kind === 'string' &&
      !/print|disp|write|log|format|error|warn|cat|paste|assert|^(it|test)$/i.test(name);
    if (!HOLDERS.test(name) && !(language === R && name === 'list') && !isNamed)
      throw cannot(`the function ${quoted(name)} is not worked out`, group.line);
    const members = items.map((item) => memberOf(item, context));
    return members.length === 0
      ? { kind: 'collection', members }
      : gathered(language === MATLAB && name === 'struct' ? paired(members) : members, group.line);
  }
  const [values, named] = [receiver ? [receiver] : [], new Map<string, Value>()];
  for (const item of items) {
    const { key, tokens } = keyed(item);
    if (key !== undefined && IDLE_ARGUMENTS.test(key)) continue;
    const given = memberOf(tokens, context).value;
    const value: Value =
      given.kind === 'failure' && TYPE_OR_TRUTH.test(spelled(tokens))
        ? { kind: 'text', text: spelled(tokens) }
        : given;
    if (value.kind === 'failure') throw value.problem;
    if (key === undefined || (name === 'c' && language !== JULIA)) values.push(value);
    else named.set(key, value);
  }
  const take = (key: string) => [named.get(key), named.delete(key)][0] as Value | undefined;
  const result = known({ values, named: take, language });
  for (const key of named.keys())
    throw cannot(`the argument ${quoted(key)} of ${name} is not worked out`, group.line);
  return result;
}
