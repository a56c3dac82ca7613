// Works out a constant expression by precedence climbing. Whatever it does not know, it refuses.
import { requireAtMost } from '../limits.js';
import { conjugated, literal, negated, type Quantity, timesI } from '../quantity.js';
import { elided, quoted, Unreadable } from '../unreadable.js';
import { combine } from './arithmetic.js';
import { call } from './calls.js';
import { constant } from './constants.js';
import { functionNamed, range, retyped } from './functions.js';
import { FORTRAN, JULIA, type Language, MATLAB, NOTATION, PYTHON, R } from './languages.js';
import { listOf } from './lists.js';
import { subscripted } from './subscripts.js';
import { isGroup, isSymbol, isWord, spelled, type Token, withoutNewlines } from './tokens.js';
import {
  asMatrix,
  cannot,
  integersOf,
  isSingle,
  mapped,
  numbersOf,
  single,
  transposed,
  type Value,
} from './values.js';

/** The variables that an expression can see. */
export interface Names {
  /** Throws for a variable whose value is not known. `isOperand` says that an operator stands beside it. */
  valueOf(name: string, isOperand: boolean): Value | undefined;
  /** A macro that stands for several entries of a list. */
  isList(name: string): boolean;
  /** Counts work, and throws once there has been too much. */
  spend(amount: number): void;
}

export interface Context {
  language: Language;
  evaluate(tokens: readonly Token[], locals?: Record<string, Value>): Value;
  isList(item: readonly Token[]): boolean;
}

const POWER = { range: 1, sum: 2, product: 3, sign: 4, juxtaposition: 5, exponent: 6 };
const TYPES =
  /^(const|long|double|float|Float(32|64)|ComplexF64|f32|f64|real|TYPE|\w*float\w*_t|vec|array|r_)$/;

function numberOf({ text, line }: Token): Quantity {
  const bare = text.replace(/(?<=\d)['_](?=\d{3})/g, '');
  const [, digits, suffix] =
    (/^0x/i.test(bare)
      ? /^(.*?p[-+]?\d+|[\dxa-f.]*)(.*)$/i
      : /^([\d.]+(?:[edq][-+]?\d+|f[-+]?\d$)?)(.*)$/i
    ).exec(bare) ?? [];
  const number = literal(digits);
  if (!number) throw new Unreadable(`${quoted(text)} is not a number. Correct it.`, line);
  if (/^(im?|j)$/i.test(suffix)) return timesI(number);
  if (/^(f|_?f32|_(4|sp|real32))$/i.test(suffix) || /^[\d.]+f/.test(digits))
    return { ...number, isWhole: false, type: 'float32' };
  return /[df]/i.test(suffix) ? { ...number, isWhole: false } : number;
}

class Expression {
  private at = 0;
  private depth = 0;

  constructor(
    private readonly tokens: readonly Token[],
    private readonly names: Names,
    private readonly context: Context,
  ) {}

  whole(): Value {
    const value = this.climb(0);
    if (this.at < this.tokens.length) throw this.unexpected();
    return value;
  }

  private unexpected(): Unreadable {
    const token = this.tokens[this.at] ?? this.tokens.at(-1);
    if (isSymbol(token, '...')) return elided(token.line);
    const near = quoted(spelled(this.tokens.slice(Math.max(0, this.at - 2), this.at + 3)));
    return new Unreadable(
      `${near} is not a number or a formula that can be worked out. Correct it, or write out the number.`,
      token?.line,
    );
  }

  /** The next operator, how tightly it binds, and whether it is written. */
  private operator(): [string, number, boolean] | undefined {
    const { language } = this.context;
    const [before, token] = [this.tokens[this.at - 1], this.tokens[this.at]];
    if (!token) return undefined;
    const isFactor =
      isGroup(token, '(') ||
      isSymbol(token, '√') ||
      (token.kind === 'name' && (before.kind !== 'name' || language === NOTATION));
    if (isFactor) return language.juxtaposes ? ['.*', POWER.juxtaposition, false] : undefined;
    if (token.kind !== 'symbol') return undefined;
    if (/^\.?[-+]$/.test(token.text)) return [token.text, POWER.sum, true];
    if (/^(\.?[*/]|%)$/.test(token.text)) return [token.text, POWER.product, true];
    if (token.text === '//') return [language === JULIA ? '/' : '//', POWER.product, true];
    if (token.text === '**') return ['.^', POWER.exponent, true];
    if (/^\.?\^$/.test(token.text) && language.caretRaises) return [token.text, POWER.exponent, true];
    return token.text === ':' && language.first === 1
      ? [':', language === R ? POWER.sign : POWER.range, true]
      : undefined;
  }

  private climb(least: number): Value {
    requireAtMost('depth', ++this.depth, this.tokens[0]?.line);
    let left = this.operand();
    for (let next = this.operator(); next && next[1] > least; next = this.operator()) {
      const [operator, power, isWritten] = next;
      const [before, { line }, after] = this.tokens.slice(this.at - 1, this.at + 2);
      if (isWritten) this.at++;
      if (operator === ':') {
        left = this.range(left, power);
        continue;
      }
      const right = this.climb(
        power === POWER.exponent ? (this.context.language === MATLAB ? power : POWER.juxtaposition) : power,
      );
      const areTaps =
        [left, right].every((side) => isSingle(side) && side.items[0].isPrinted && side.items[0].im === 0) &&
        [before, after].every((token) => /^[^x]*\.\d/.test(token?.text) && token.kind === 'number');
      if (power === POWER.sum && areTaps) {
        throw new Unreadable(
          `${quoted(`${before.text} ${operator} ${after.text}`)} is one number, or two that lack a comma. Put the comma in, or write out the result.`,
          line,
        );
      }
      left = combine(operator, numbersOf(left), numbersOf(right), this.context.language);
      this.names.spend(left.items.length);
    }
    this.depth--;
    return left;
  }

  private range(start: Value, power: number): Value {
    const bounds = [start, this.climb(power)];
    if (isSymbol(this.tokens[this.at], ':') && this.at++) bounds.push(this.climb(power));
    const [first, second, third] = bounds.map((bound) => integersOf(bound)[0]);
    if (third === undefined)
      return range(first, second, this.context.language === R && second < first ? -1 : 1);
    return this.context.language === FORTRAN ? range(first, second, third) : range(first, third, second);
  }

  private operand(): Value {
    const { language } = this.context;
    const token = this.tokens[this.at];
    if (!token) throw this.unexpected();
    if (isSymbol(token, '-', '+', '&') && (token.text !== '&' || language.needsSemicolons)) {
      this.at++;
      const value = this.climb(POWER.sign);
      return token.text === '&'
        ? value
        : mapped(numbersOf(value), (item) => (token.text === '-' ? negated(item) : item));
    }
    if (isSymbol(token, '√')) {
      this.at++;
      return (functionNamed('√') as NonNullable<ReturnType<typeof functionNamed>>)({
        values: [this.climb(POWER.exponent)],
        named: () => undefined,
        language,
      });
    }
    const next = this.tokens[this.at + 1];
    if (language.needsSemicolons && isGroup(token, '(') && isWord(token.inner[0], TYPES) && next) {
      this.at++;
      return retyped(
        numbersOf(this.climb(POWER.sign)),
        /^float\b/.test(spelled(token.inner)) ? 'float32' : undefined,
      );
    }
    return this.suffixed(this.atom(token));
  }

  private atom(token: Token): Value {
    if (token.kind === 'name') return this.named();
    if (token.kind === 'symbol' || token.kind === 'directive') throw this.unexpected();
    this.at++;
    if (token.kind === 'number') return single(numberOf(token));
    if (token.kind === 'string') return { kind: 'text', text: token.text };
    const isList =
      token.text !== '(' || token.inner.some((inner) => isSymbol(inner, ',') || isWord(inner, /^for$/));
    return isList ? listOf(token, this.context) : this.context.evaluate(token.inner);
  }

  /** A variable, a constant, a call, or a type before a list. Each may have qualifiers, as in `np.linalg.norm`. */
  private named(): Value {
    const { language } = this.context;
    const start = this.at;
    if (isWord(this.tokens[start], /^new$/) && this.tokens[start + 1]?.kind === 'name') this.at++;
    const path: string[] = [];
    for (;;) {
      if (this.tokens[this.at]?.kind !== 'name') throw this.unexpected();
      path.push(this.tokens[this.at++].text);
      const isOperand = [start - 1, this.at].some((k) => this.tokens[k]?.kind === 'symbol');
      const isCalled =
        isGroup(this.tokens[this.at], '(') &&
        !language.roundSubscripts &&
        functionNamed(path[path.length - 1]);
      const isStem = language === R && isSymbol(this.tokens[this.at], '.');
      const value =
        isCalled || isStem
          ? undefined
          : this.names.valueOf(path.join('.').replace(/^(this|self)\./, ''), isOperand);
      if (value) return value;
      if (!isSymbol(this.tokens[this.at], '.', '::', '->', '$') || this.tokens[this.at + 1]?.kind !== 'name')
        break;
      this.at++;
    }
    const name = language === R ? path.join('_').replace(/^base_/, '') : path[path.length - 1];
    const rest = this.tokens.slice(this.at, this.at + 12);
    // What may stand between a name and its brackets: Julia's `sqrt.(`, Rust's `vec![`, `<double>` and `[][]`.
    const skip = isSymbol(rest[0], '.', '!')
      ? 1
      : isSymbol(rest[0], '<')
        ? rest.findLastIndex((token, k) => isSymbol(token, '>') && rest[k + 1]?.kind === 'group') + 1
        : language === JULIA && isGroup(rest[0], '{')
          ? 1
          : 0;
    const list =
      language.needsSemicolons || this.at - start > path.length * 2 - 1
        ? rest.findIndex(
            (token, k) => isGroup(token, '{') && rest.slice(skip, k).every((size) => isGroup(size, '[')),
          )
        : -1;
    const typed =
      list >= 0
        ? list
        : isGroup(rest[skip], '[') && TYPES.test(name) && !isWord(this.tokens[start], /^new$/)
          ? skip
          : -1;
    if (typed >= 0) {
      this.at += typed + 1;
      const value = listOf(rest[typed], this.context);
      return value.kind === 'tensor'
        ? retyped(value, /^(float|Float32)$/.test(name) ? 'float32' : undefined)
        : value;
    }
    const fixed = constant(name, language);
    if (isGroup(rest[skip], '(') && !(fixed && language.juxtaposes)) {
      this.at += skip + 1;
      return call(name, rest[skip], this.context);
    }
    if (fixed) return single(fixed);
    const before = this.tokens[start - 1];
    if (before?.kind === 'number' && !this.tokens[start].isSpaced) throw this.unexpected();
    throw new Unreadable(
      `${quoted(path.join('.'))} is not a number, and the file gives it no value. Correct it, or define it.`,
      this.tokens[start].line,
    );
  }

  private suffixed(start: Value): Value {
    const { language } = this.context;
    for (let value = start; ;) {
      this.names.spend(
        value.kind === 'tensor' && this.at < this.tokens.length && !isGroup(this.tokens[this.at], '[(')
          ? value.items.length
          : 1,
      );
      const [token, name, group] = this.tokens.slice(this.at, this.at + 3);
      if (isSymbol(token, "'", ".'")) {
        value = mapped(
          transposed(asMatrix(numbersOf(value), language === JULIA ? 'column' : 'row')),
          (item) => (token.text === "'" ? conjugated(item) : item),
        );
        this.at++;
      } else if (
        isGroup(token, language.roundSubscripts ? '[(' : '[') &&
        value.kind === 'tensor' &&
        !isSingle(value)
      ) {
        value = subscripted(value, token, this.context);
        this.at++;
      } else if (isSymbol(token, '.', '$') && name?.kind === 'name') {
        const member = value.kind === 'collection' && value.members.find(({ key }) => key === name.text);
        const hasArguments = !member && isGroup(group, '(');
        if (!member && !hasArguments && !/^(T|length|size)$/.test(name.text))
          throw cannot(`${quoted(name.text)} is not worked out`, name.line);
        value = member
          ? member.value
          : call(name.text, hasArguments ? group : { ...name, inner: [] }, this.context, value);
        this.at += hasArguments ? 3 : 2;
      } else if (isWord(token, /^as$/) && isWord(name, TYPES) && language !== PYTHON) {
        this.at += 2;
      } else {
        return value;
      }
    }
  }
}

export function contextOf(language: Language, names: Names): Context {
  const context: Context = {
    language,
    isList: (item) => item.length === 1 && names.isList(item[0].text),
    evaluate(tokens, locals) {
      if (!locals) return new Expression(withoutNewlines(tokens), names, context).whole();
      const valueOf: Names['valueOf'] = (name, isOperand) =>
        Object.hasOwn(locals, name) ? locals[name] : names.valueOf(name, isOperand);
      return contextOf(language, {
        valueOf,
        isList: (name) => names.isList(name),
        spend: (amount) => names.spend(amount),
      }).evaluate(tokens);
    },
  };
  return context;
}
