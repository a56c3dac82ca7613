// The functions and constants that tables of taps are written with. No other is worked out.
import { tabulate } from '../../../src/arrays.js';
import {
  applied,
  conjugated,
  exact,
  exponential,
  magnitude,
  plus,
  type Quantity,
  timesI,
  whole,
} from '../quantity.js';
import { fromColumnMajor, sizeOf, toColumnMajor } from '../shapes.js';
import { combine, operands } from './arithmetic.js';
import { FORTRAN, JULIA, type Language, MATLAB, R } from './languages.js';
import {
  asMatrix,
  cannot,
  chained,
  checkedShape,
  flipped,
  integersOf,
  joined,
  mapped,
  numbersOf,
  repeated,
  single,
  stacked,
  type Tensor,
  tensor,
  transposed,
  type Value,
} from './values.js';

export interface Call {
  values: Value[];
  /** Takes a named argument. One that no function takes makes the call unreadable. */
  named(key: string): Value | undefined;
  language: Language;
}

type Known = (call: Call) => Value;

const CONSTANTS: [RegExp, Quantity][] = [
  [/^((m_)?pi|π)$/i, exact(Math.PI)],
  [/^(m_sqrt2|sqrt_?2)$/i, exact(Math.SQRT2)],
  [/^((m_)?sqrt1_2|frac_1_sqrt_2)$/i, exact(Math.SQRT1_2)],
  [/^M_SQRT3$/, exact(Math.sqrt(3))],
  [/^M_PI_2$/, exact(Math.PI / 2)],
  [/^M_PI_4$/, exact(Math.PI / 4)],
  [/^nan$/i, exact(NaN)],
  [/^inf(inity)?$/i, exact(Infinity)],
];

export function constant(name: string, language: Language): Quantity | undefined {
  const unit = language === JULIA ? /^im$/ : language.spacedLists ? /^[ij]$/ : /^(I|_Complex_I)$/;
  return unit.test(name) ? exact(0, 1) : CONSTANTS.find(([pattern]) => pattern.test(name))?.[1];
}

function argumentsOf({ values }: Call, least: number, most = least): Tensor[] {
  if (values.length < least || values.length > most)
    throw cannot('a function has arguments that are not understood');
  return values.map(numbersOf);
}

const only = (call: Call): Tensor => argumentsOf(call, 1)[0];
const each =
  (f: (item: Quantity) => Quantity): Known =>
  (call) =>
    tensor(
      operands(only(call)).map((item) => f(item)),
      only(call).shape,
    );

const real = (f: (x: number) => number): Known =>
  each((item) => {
    if (item.im !== 0) throw cannot('a real function of a complex number is not worked out');
    return applied(f, item);
  });

const squareRoot: Known = (call) =>
  call.language === MATLAB
    ? each((item) =>
        item.re < 0 && item.im === 0
          ? timesI(applied((x) => Math.sqrt(-x), item))
          : numbersOf(real(Math.sqrt)({ ...call, values: [single(item)] })).items[0],
      )(call)
    : real(Math.sqrt)(call);

export const retyped = (value: Tensor, type?: Quantity['type']): Tensor => ({
  ...mapped(value, (item) =>
    item.isWhole || (type && !item.type) ? { ...item, isWhole: false, type: type ?? item.type } : item,
  ),
  origin: value.origin,
});

export const narrowType = (words: string): Quantity['type'] =>
  /float16|\bhalf\b/i.test(words)
    ? 'float16'
    : /float32|complex64|\bsingle\b|\bf(32|4)\b/i.test(words)
      ? 'float32'
      : undefined;

const cast =
  (type?: Quantity['type']): Known =>
  (call) =>
    retyped(argumentsOf(call, 1, call.language === FORTRAN ? 2 : 1)[0], type);

/** A second argument names the type, and the caller has turned it into text. */
const asArray: Known = ({ values: [content, ...rest], named }) => {
  const type = named('dtype') ?? rest.pop();
  if (
    rest.length > 0 ||
    (type &&
      (type.kind !== 'text' ||
        (/int|bool/i.test(type.text) && !numbersOf(content).items.every(({ re }) => Number.isInteger(re)))))
  )
    throw cannot('the array is made with arguments that change it');
  return content?.kind === 'collection'
    ? content
    : retyped(numbersOf(content), type && narrowType(type.text));
};

const filled =
  (fill: number): Known =>
  (call) => {
    const type = [call.named('dtype'), ...call.values].find((value) => value?.kind === 'text');
    const lengths = call.values.filter(({ kind }) => kind !== 'text').flatMap(integersOf);
    const shape = checkedShape(
      call.language === MATLAB && lengths.length === 1 ? [lengths[0], lengths[0]] : lengths,
    );
    return retyped(
      tensor(
        tabulate(sizeOf(shape), () => exact(fill)),
        shape,
      ),
      type && narrowType(type.text),
    );
  };

const inOrder = (value: Tensor, { columnMajor }: Language): Quantity[] =>
  columnMajor ? toColumnMajor(value.items, value.shape) : value.items;
const oriented = (value: Tensor, language: Language): Tensor =>
  language === MATLAB ? asMatrix(value, 'row') : value;

function reshaped(
  value: Tensor,
  lengths: number[],
  language: Language,
  byColumns = language.columnMajor,
): Tensor {
  const shape = checkedShape(
    lengths.map((length) => (length === -1 ? -value.items.length / sizeOf(lengths) : length)),
  );
  if (sizeOf(shape) !== value.items.length)
    throw cannot(`${value.items.length} numbers are put in the shape ${shape.join(' x ')}`);
  return tensor(
    byColumns ? fromColumnMajor(inOrder(value, language), shape) : inOrder(value, language),
    shape,
  );
}

const flip: Known = (call) => {
  const [given, second] = argumentsOf(call, 1, 2);
  const value = oriented(given, call.language);
  const axis = call.named('axis') ?? call.named('dims') ?? second;
  const all = value.shape.map((_, k) => k);
  const axes = axis
    ? integersOf(axis).map((k) => (k < 0 ? k + all.length : k - call.language.first))
    : call.language === MATLAB
      ? [value.shape.findIndex((length) => length > 1)]
      : all;
  return flipped(value, axes);
};

const reversed: Known = (call) => (call.language.columnMajor ? flip(call) : flipped(only(call), [0]));

const matrix: Known = ({ values, named, language }) => {
  const data = numbersOf(named('data') ?? values[0]);
  if (language !== R) return data;
  const [rows, columns] = [named('nrow') ?? values[1], named('ncol') ?? values[2]].map((length) =>
    length ? integersOf(length)[0] : -1,
  );
  const byRows = named('byrow') ?? values[3];
  const isByRows = byRows && (byRows.kind === 'text' ? /^T/.test(byRows.text) : integersOf(byRows)[0] !== 0);
  const content = data.items.length === 1 ? repeated(data, Math.abs(rows * columns)) : data;
  return reshaped(content, [rows, rows === -1 && columns === -1 ? 1 : columns], language, !isByRows);
};

/** NumPy takes the parts as one list, and the others as separate arguments. */
function partsOf({ values, language }: Call): Tensor[] {
  const [first] = values;
  if (language.columnMajor || values.length > 1) return values.map(numbersOf);
  if (first?.kind === 'collection') return first.members.map(({ value }) => numbersOf(value));
  const {
    items,
    shape: [count, ...shape],
  } = numbersOf(first);
  return tabulate(count ?? 0, (k) => tensor(items.slice(k * sizeOf(shape), (k + 1) * sizeOf(shape)), shape));
}

const total = (items: readonly Quantity[]): Quantity => items.reduce((a, b) => plus(a, b), exact(0));

function ofVector(call: Call): Tensor {
  if (only(call).shape.filter((length) => length > 1).length > 1)
    throw cannot('a sum or a norm over a matrix is not worked out');
  return tensor(operands(only(call)));
}

export function range(start: number, last: number, stride: number): Tensor {
  const [count] = checkedShape([Math.max(0, Math.floor((last - start) / stride) + 1)]);
  return tensor(tabulate(count, (k) => whole(start + k * stride)));
}

const halfOpen: Known = (call) => {
  const bounds = argumentsOf(call, 1, 3).flatMap(integersOf);
  const [start, end, stride = 1] = bounds.length === 1 ? [0, bounds[0]] : bounds;
  return range(start, end - Math.sign(stride), stride);
};

const FUNCTIONS: [RegExp, Known][] = [
  [/^(d?sqrt[fl]?|√)$/, squareRoot],
  [/^d?sin[fl]?$/, real(Math.sin)],
  [/^d?cos[fl]?$/, real(Math.cos)],
  [/^d?tan[fl]?$/, real(Math.tan)],
  [/^(d?a|arc)tan$/, real(Math.atan)],
  [/^(d?a|arc)cos$/, real(Math.acos)],
  [/^(d?a|arc)sin$/, real(Math.asin)],
  [/^cbrt$/, real(Math.cbrt)],
  [/^[cd]?exp$/, each(exponential)],
  [/^conj(g|ugate)?$/, (call) => mapped(only(call), conjugated)],
  [
    /^pow(er|[fl])?$/,
    (call) => combine('.^', retyped(argumentsOf(call, 2)[0]), numbersOf(call.values[1]), call.language),
  ],
  [
    /^(complex(f64)?|d?cmplx)$/,
    (call) =>
      combine('+', argumentsOf(call, 2, 3)[0], mapped(numbersOf(call.values[1]), timesI), call.language),
  ],
  [
    /^(float(64)?|double|dble|longdouble|complex128|mpf|decimal|bigfloat|big|as_numeric|as_double|static_cast)$/,
    cast(),
  ],
  [/^real$/, (call) => mapped(numbersOf(cast()(call)), (item) => ({ ...item, im: 0 }))],
  [/^(float32|single|sngl|complex64)$/, cast('float32')],
  [/^(float16|half)$/, cast('float16')],
  [
    /^((as)?array|(float64|double|float)?tensor|as_tensor|from_numpy|float64array|constant|parameter|astype|list|tuple|tolist|copy|clone|collect|freeze|vector)$/,
    asArray,
  ],
  [/^float32array$/, cast('float32')],
  [/^(zeros|empty|numeric)$/, filled(0)],
  [/^ones$/, filled(1)],
  [
    /^rep$/,
    ({ values, named }) => repeated(numbersOf(values[0]), integersOf(named('times') ?? values[1])[0]),
  ],
  [/^a?range$/, halfOpen],
  [
    /^(c|aslist|of|svector)$/,
    ({ values, language }) => chained(values.map((value) => tensor(inOrder(numbersOf(value), language)))),
  ],
  [
    /^(concatenate|hstack|append)$/,
    (call) =>
      partsOf(call).some(({ shape }) => shape.length > 1) ? numbersOf(undefined) : chained(partsOf(call)),
  ],
  [
    /^(vstack|rbind)$/,
    (call) =>
      joined(
        partsOf(call).map((part) => asMatrix(part, 'row')),
        0,
      ),
  ],
  [
    /^(column_stack|cbind|hcat)$/,
    (call) =>
      joined(
        partsOf(call).map((part) => asMatrix(part, 'column')),
        1,
      ),
  ],
  [
    /^vcat$/,
    (call) =>
      joined(
        partsOf(call).map((part) => asMatrix(part, 'column')),
        0,
      ),
  ],
  [/^stack$/, (call) => (call.language.columnMajor ? numbersOf(undefined) : stacked(partsOf(call)))],
  [
    /^cat$/,
    (call) =>
      joined(
        argumentsOf(call, 2, Infinity)
          .slice(1)
          .map((part) =>
            tensor(
              part.items,
              [...asMatrix(part, 'row').shape, 1].slice(
                0,
                Math.max(2, part.shape.length, integersOf(call.values[0])[0]),
              ),
            ),
          ),
        integersOf(call.values[0])[0] - 1,
      ),
  ],
  [/^matrix$/, matrix],
  [
    /^(reshape|view)$/,
    (call) =>
      reshaped(
        argumentsOf(call, 2, 9)[0],
        call.values
          .slice(1)
          .flatMap((length) => (numbersOf(length).items.length > 0 ? integersOf(length) : -1)),
        call.language,
      ),
  ],
  [/^(ravel|flatten|vec)$/, (call) => tensor(inOrder(only(call), call.language))],
  [/^(t|transpose)$/, (call) => transposed(oriented(only(call), call.language))],
  [/^flip$/, flip],
  [/^(rev|wrev|reverse|reversed|toreversed)$/, reversed],
  [/^fliplr$/, (call) => flipped(asMatrix(only(call), 'row'), [1])],
  [/^flipud$/, (call) => flipped(oriented(only(call), call.language), [0])],
  [
    /^(numel|size)$/,
    (call) =>
      call.language.spacedLists && call.values.length === 1 && only(call).shape.length > 1
        ? numbersOf(undefined)
        : single(whole(only(call).items.length)),
  ],
  [
    /^(len|length)$/,
    (call) =>
      single(whole(call.language.columnMajor ? ofVector(call).items.length : (only(call).shape[0] ?? 1))),
  ],
  [/^f?sum$/, (call) => single(total(ofVector(call).items))],
  [
    /^norm$/,
    (call) => {
      const { items } = ofVector(call);
      const length = Math.sqrt(items.reduce((sum, item) => sum + magnitude(item) ** 2, 0));
      return single({
        ...exact(length),
        step: items.reduce((sum, item) => sum + magnitude(item) * item.step, 0) / length || 0,
      });
    },
  ],
];

export const functionNamed = (name: string): Known | undefined =>
  FUNCTIONS.find(([pattern]) => pattern.test(name.toLowerCase()))?.[1];
