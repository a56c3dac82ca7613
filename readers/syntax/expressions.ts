// One grammar of expressions, parsed by precedence climbing. A dialect adds its operators and its brackets.
import { requireAtMost } from '../limits.js';
import { numeral } from './numerals.js';
import { cut, filled, isGroup, isSymbol, split, type Token } from './tokens.js';
import { assignment, binary, called, type Entry, keyOf, list, named, type Node, ternary } from './tree.js';

/** How tightly each kind of operator binds. `sequence` is R's range, which binds more tightly than MATLAB's. */
export const POWER = {
  assign: 1,
  choice: 2,
  or: 3,
  and: 4,
  compare: 5,
  range: 6,
  sum: 7,
  product: 8,
  sequence: 9,
  sign: 10,
  raise: 11,
};

export const operators = (kinds: Partial<Record<keyof typeof POWER, string>>): Map<string, number> =>
  new Map(
    Object.entries(kinds).flatMap(([kind, symbols]) =>
      symbols.split(' ').map((symbol): [string, number] => [symbol, POWER[kind as keyof typeof POWER]]),
    ),
  );

export interface Dialect {
  operators: Map<string, number>;
  /** Its own spellings of the operators of the tree. */
  spellings?: Record<string, string>;
  /** The symbol between a structure and its field. */
  member: string;
  /** The symbols between a key and its value. */
  keys: string[];
  /** `4√2` is a product. */
  juxtaposes?: boolean;
  /** Its own forms. They are tried first. */
  operand?(parser: Parser): Node | undefined;
  suffix?(parser: Parser, owner: Node): Node | undefined;
}

/** Where an expression ends although an operator follows: at a line end, or at a space as in `[1 -2]`. */
type Ending = 'line' | 'space';

/** Thrown, and caught at the nearest entry or statement. */
const MISPARSE = new Error('The tokens are no expression.');

export class Parser {
  position = 0;

  constructor(
    readonly tokens: readonly Token[],
    readonly dialect: Dialect,
    readonly ending?: Ending,
    private depth = 0,
  ) {}

  get next(): Token | undefined {
    return this.tokens[this.position];
  }

  take(): Token {
    return this.tokens[this.position++] ?? this.fail();
  }

  fail(): never {
    throw MISPARSE;
  }

  /** Takes the next token if it is this symbol or word. */
  skip(text: string): boolean {
    const isIt = this.next?.text === text && this.next.kind !== 'group';
    if (isIt) this.position++;
    return isIt;
  }

  group(brackets: string): Token {
    return isGroup(this.next, brackets) ? this.take() : this.fail();
  }

  over(tokens: readonly Token[], ending?: Ending): Parser {
    return new Parser(tokens, this.dialect, ending, this.depth);
  }

  /** What `read` makes of all these tokens, or else a broken node. */
  whole(tokens: readonly Token[], read = (parser: Parser) => parser.expression(), ending?: Ending): Node {
    const parser = this.over(tokens, ending);
    const node = parser.attempt(read);
    const at = tokens[0]?.at ?? this.tokens[this.position - 1]?.at ?? 0;
    return node && !parser.next ? node : { kind: 'broken', at, to: tokens.at(-1)?.to ?? at };
  }

  attempt(read: (parser: Parser) => Node): Node | undefined {
    const { depth } = this;
    try {
      return read(this);
    } catch (error) {
      if (error !== MISPARSE) throw error;
      this.depth = depth;
      return undefined;
    }
  }

  /** The entries between commas. One that does not parse is broken alone. */
  entries({ inner, at }: Token, separators = [',']): Entry[] {
    const runs = split(inner, separators);
    if (runs[runs.length - 1].length === 0) runs.pop();
    return runs.map((run): Entry => {
      if (run.length === 0) return { value: { kind: 'broken', at, to: at } };
      const [key, value] = run.length > 2 ? cut(run, ...this.dialect.keys) : [];
      return key && value && !key.some((token) => isSymbol(token, '?'))
        ? { key: keyOf(this.whole(key)), value: this.whole(value) }
        : { value: this.whole(run) };
    });
  }

  /** The expressions that spaces or commas divide, as in a row of MATLAB. */
  spaced(tokens: readonly Token[]): Node[] {
    const runs = split(tokens, [',']);
    return runs.flatMap((run, k): Node[] => {
      if (run.length === 0)
        return k > 0 && k < runs.length - 1 ? [{ kind: 'broken', at: tokens[0].at, to: tokens[0].at }] : [];
      const parser = this.over(run, 'space');
      const nodes: Node[] = [];
      for (let token; (token = parser.next);) {
        const node =
          (nodes.length === 0 || token.isSpaced) && parser.attempt(() => parser.expression(POWER.choice));
        if (!node) return [...nodes, { kind: 'broken', at: token.at, to: run[run.length - 1].to }];
        nodes.push(node);
      }
      return nodes;
    });
  }

  rows({ inner }: Token): Node[][] {
    return filled(split(inner, [';', '\n'])).map((row) => this.spaced(row));
  }

  private endsAt(token: Token): boolean {
    if (this.ending === 'line') return token.startsLine;
    if (this.ending !== 'space' || !token.isSpaced) return false;
    const following = this.tokens[this.position + 1];
    return token.kind !== 'symbol' || (isSymbol(token, '+', '-', '√', '@', '~') && !following?.isSpaced);
  }

  /** A level of brackets takes up to two levels of the grammar. */
  deeper(read: () => Node): Node {
    requireAtMost('depth', ++this.depth / 2);
    const node = read();
    this.depth--;
    return node;
  }

  expression(least = POWER.assign): Node {
    return this.deeper(() => this.climb(least));
  }

  private climb(least: number): Node {
    let left = this.signed();
    for (let token; (token = this.next) && !this.endsAt(token);) {
      const power = token.kind === 'group' ? undefined : this.dialect.operators.get(token.text);
      if (power === undefined || power < least) break;
      this.position++;
      left = this.infix(left, this.dialect.spellings?.[token.text] ?? token.text, power);
    }
    return left;
  }

  private infix(left: Node, operator: string, power: number): Node {
    if (power === POWER.assign)
      return assignment(left, this.expression(power), operator.slice(0, -1).replace(/^\.$/, ''));
    if (operator === '?') {
      const yes = this.expression(POWER.sum);
      return this.skip(':') ? ternary(left, yes, this.expression(power)) : this.fail();
    }
    const right = this.expression(power === POWER.raise ? power : power + 1);
    if (operator !== ':') return binary(operator, left, right);
    return left.kind === 'range' && !left.step
      ? { ...left, step: left.stop, stop: right }
      : { kind: 'range', at: left.at, start: left, stop: right, isClosed: true };
  }

  private signed(): Node {
    const token = this.next ?? this.fail();
    const { at, text } = token;
    if (isSymbol(token, ':') && this.tokens.length === 1) return (this.take(), { kind: 'range', at });
    if (!isSymbol(token, '-', '+', '!', '~', '√')) return this.juxtaposed();
    this.position++;
    if (text === '√') return called('sqrt', [this.expression(POWER.raise + 1)], at);
    return { kind: 'unary', at, operator: text === '~' ? '!' : text, operand: this.expression(POWER.sign) };
  }

  private juxtaposed(): Node {
    const left = this.suffixed(this.dialect.operand?.(this) ?? this.operand());
    const { next } = this;
    const isFactor =
      this.dialect.juxtaposes &&
      next &&
      !this.endsAt(next) &&
      (isSymbol(next, '√') ||
        /^(sqrt|pi|π|sin|cos)$/.test(next.text) ||
        (isGroup(next, '(') && !next.isSpaced));
    return isFactor ? binary('*', left, this.expression(POWER.raise)) : left;
  }

  private operand(): Node {
    const token = this.take();
    const { kind, text, at } = token;
    if (kind === 'number') return numeral(text, at);
    if (kind === 'name') return named(text, at);
    if (kind === 'string') return { kind: 'text', at, text: text.slice(1, -1) };
    if (kind === 'symbol') this.fail();
    const entries = this.entries(token);
    const isBracketed = text === '(' && entries.length === 1 && entries[0].key === undefined;
    return isBracketed && !isSymbol(token.inner.at(-1), ',')
      ? entries[0].value
      : { kind: 'list', at, entries };
  }

  private suffixed(first: Node): Node {
    let owner = first;
    for (let token; (token = this.next) && !this.endsAt(token);) {
      const { at } = owner;
      const own = this.dialect.suffix?.(this, owner);
      const isOwner = /^(name|member|call|index)$/.test(owner.kind);
      if (own) owner = own;
      else if (isSymbol(token, this.dialect.member) && this.tokens[this.position + 1]?.kind === 'name')
        owner = { kind: 'member', at, owner, name: (this.take(), this.take().text) };
      else if (isGroup(token, '(') && isOwner)
        owner = { kind: 'call', at, callee: owner, entries: this.entries(this.take()) };
      else if (isGroup(token, '[') && owner.kind !== 'number')
        owner = { kind: 'index', at, owner, indices: this.indices(this.take()) };
      else break;
    }
    return owner;
  }

  /** An index that is left out stands for the whole axis. */
  indices({ inner, at }: Token): Node[] {
    return split(inner, [',']).map((run) => (run.length > 0 ? this.whole(run) : { kind: 'range', at }));
  }

  /** `a, b` with no brackets, or one expression. */
  tuple(tokens: readonly Token[]): Node {
    const parts = filled(split(tokens, [','])).map((run) => this.whole(run));
    return parts.length > 1 ? list(parts, parts[0].at) : this.whole(tokens);
  }
}
