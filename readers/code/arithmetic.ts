import {
  asFactor,
  exact,
  looksExact,
  negated,
  over,
  plus,
  type Quantity,
  raised,
  settled,
  times,
  whole,
} from '../quantity.js';
import { type Language, PYTHON, R } from '../syntax/languages.js';
import {
  cannot,
  chained,
  integersOf,
  isSingle,
  NotFollowed,
  repeated,
  type Tensor,
  tensor,
} from './values.js';

const OPERATIONS: Record<string, (a: Quantity, b: Quantity) => Quantity> = {
  '+': plus,
  '-': (a, b) => plus(a, negated(b)),
  '*': times,
  '/': over,
  '^': raised,
  '//': (a, b) => ({ ...exact(Math.floor(a.re / b.re)), isWhole: a.isWhole && b.isWhole }),
  '%': (a, b) => ({ ...exact(a.re - b.re * Math.floor(a.re / b.re)), isWhole: a.isWhole && b.isWhole }),
  '<<': (a, b) => whole(a.re * 2 ** b.re),
  '>>': (a, b) => whole(Math.floor(a.re / 2 ** b.re)),
  '&': (a, b) => whole(a.re & b.re),
  '==': (a, b) => whole(Number(a.re === b.re)),
  '!=': (a, b) => whole(Number(a.re !== b.re)),
  '<': (a, b) => whole(Number(a.re < b.re)),
  '>': (a, b) => whole(Number(a.re > b.re)),
  '<=': (a, b) => whole(Number(a.re <= b.re)),
  '>=': (a, b) => whole(Number(a.re >= b.re)),
  '&&': (a, b) => whole(Number(a.re !== 0 && b.re !== 0)),
  '||': (a, b) => whole(Number(a.re !== 0 || b.re !== 0)),
};

/** How likely an operand is the tap, and not its factor or its sign. */
const rankOf = ({ place, isElement, isWhole }: Quantity, isInArray: boolean): number =>
  place ? 1 + 2 * Number(isInArray || Boolean(isElement)) + Number(!isWhole) : 0;

/** The numbers of a table share one precision, so a list is exact only if all of it looks so. */
export const operands = ({ items }: Tensor): Quantity[] =>
  items.every(looksExact) ? items.map(settled) : items;

function beside(own: Tensor, other: Tensor, operator: string): Quantity[] {
  if (own.items.length !== 1) return operands(own);
  const [item] = own.items;
  // In `0.0005 * sqrt(2)` the short number is the tap. In `0.4830 * 0.01` and `0.01 * [...]` it is the factor.
  const isRougher =
    other.items.length > 1 ||
    (other.items.length === 1 && asFactor(other.items[0]).step > 0 && item.step > other.items[0].step);
  const isPowerOfTen =
    item.isPrinted &&
    Math.abs(item.re) === item.step &&
    other.items[0]?.isPrinted &&
    Math.abs(other.items[0].re) >= 1;
  return [(isRougher || isPowerOfTen) && /[*/]/.test(operator) ? asFactor(item) : settled(item)];
}

/** `operator` may have MATLAB's dot before it. Arrays combine element by element. */
export function combine(operator: string, a: Tensor, b: Tensor, language: Language): Tensor {
  const operation = OPERATIONS[operator.replace('.', '')];
  if (!operation) throw cannot(`${operator} is not worked out`);
  if (operator === '+' && a.isSequence && b.isSequence) return { ...chained([a, b]), isSequence: true };
  const [list, count] = a.isSequence ? [a, b] : [b, a];
  if (
    operator === '*' &&
    list.isSequence &&
    list.shape.length === 1 &&
    isSingle(count) &&
    count.items[0].isWhole
  ) {
    return { ...repeated(list, integersOf(count)[0]), isSequence: true };
  }
  const isMatrixAlgebra =
    language.hasMatrixAlgebra &&
    (operator === '*'
      ? a.items.length > 1 && b.items.length > 1
      : operator === '/'
        ? b.items.length > 1
        : operator === '^' && a.items.length + b.items.length > 2);
  if (isMatrixAlgebra) throw cannot(`${operator} between matrices is not worked out`);
  const larger = a.items.length === 1 && b.shape.length > 0 ? b : a;
  const smaller = larger === a ? b : a;
  const lengths = ({ shape }: Tensor) => shape.join().replace(language === PYTHON ? /^$/ : /^1,/, '');
  const isRecycled =
    language === R && larger.shape.length === 1 && larger.items.length % smaller.items.length === 0;
  if (smaller.items.length !== 1 && lengths(a) !== lengths(b) && !isRecycled)
    throw cannot(`${operator} joins arrays of different sizes`);
  const [left, right] = [
    beside(a, b, operator),
    operator.endsWith('^') ? b.items.map(asFactor) : beside(b, a, operator),
  ];
  const items = larger.items.map((_, k) => {
    const [x, y] = [left[k % left.length], right[k % right.length]];
    const item = operation(x, y);
    if (language.dividesIntegers && x.isWhole && y.isWhole && !Number.isInteger(item.re)) {
      if (!x.isPrinted || !y.isPrinted || Math.abs(item.re) > 1) return whole(Math.trunc(item.re));
      const reason = `${x.re} ${operator} ${y.re} is worked out in integers, which gives 0. If that is not meant, write ${x.re}.0`;
      throw new NotFollowed(reason, 'gap');
    }
    const tap = rankOf(y, b.items.length > 1) > rankOf(x, a.items.length > 1) ? y : x;
    return Object.assign(item, { place: tap.place, isElement: tap.isElement });
  });
  return tensor(items, larger.shape);
}
