// The functions that tables of taps are written with. No other is worked out.
import { tabulate } from '../../src/arrays.js';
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
import { sizeOf } from '../shapes.js';
import { argumentsOf, type Call, type Known, only } from './arguments.js';
import { combine, operands } from './arithmetic.js';
import { FORTRAN, MATLAB } from './languages.js';
import { REARRANGEMENTS } from './rearrangements.js';
import {
  cannot,
  checkedShape,
  integersOf,
  mapped,
  numbersOf,
  repeated,
  single,
  type Tensor,
  tensor,
} from './values.js';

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
  [
    /^(rational|fraction)$/,
    (call) => combine('./', retyped(argumentsOf(call, 2)[0]), numbersOf(call.values[1]), call.language),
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
  ...REARRANGEMENTS,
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
