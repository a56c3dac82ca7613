// The functions that tables of taps are written with. No other is worked out.
import { tabulate } from '../../src/arrays.js';
import { remember } from '../../src/remember.js';
import {
  applied,
  conjugated,
  exact,
  exponential,
  isInteger,
  magnitude,
  plus,
  type Quantity,
  timesI,
  whole,
} from '../quantity.js';
import { sizeOf } from '../shapes.js';
import { argumentsOf, type Call, type Known, only } from './arguments.js';
import { combine, operands } from './arithmetic.js';
import { C, FORTRAN, MATLAB } from '../syntax/languages.js';
import { REARRANGEMENTS } from './rearrangements.js';
import {
  cannot,
  checkedShape,
  integersOf,
  isSingle,
  mapped,
  numbersOf,
  repeated,
  scaleFree,
  single,
  type Tensor,
  tensor,
} from './values.js';

const each =
  (f: (item: Quantity) => Quantity): Known =>
  (call) =>
    tensor(
      operands(only(call)).map((item) => ({ ...f(item), place: item.place, isElement: item.isElement })),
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

/** Taps that are made whole are off by up to `step` / 2, and the numbers that were whole already by nothing more. */
export const madeWhole = (value: Tensor, round: (x: number) => number, step: number): Tensor =>
  mapped(value, (item) =>
    isInteger(item)
      ? { ...item, isWhole: true }
      : { ...item, re: round(item.re), step: item.step + step, isWhole: true, isPrinted: false },
  );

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

/** A second argument names the type, and the caller has turned it into text. */
const asArray: Known = (call) => {
  const {
    values: [content, ...rest],
    named,
  } = call;
  if (content && isSingle(content) && rest.length <= 1 && call.language === C)
    return filled(numbersOf(rest[0] ?? single(exact(0))).items[0].re)({ ...call, values: [content] });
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
  [/^recip$/, real((x) => 1 / x)],
  [/^(l?l?round[fl]?|l?rint|nint)$/, (call) => madeWhole(only(call), Math.round, 1)],
  [/^floor[fl]?$/, (call) => madeWhole(only(call), Math.floor, 2)],
  [/^ceil(ing|[fl])?$/, (call) => madeWhole(only(call), Math.ceil, 2)],
  [/^(u?int\d*|fix|trunc|as_integer)$/, (call) => madeWhole(only(call), Math.trunc, 2)],
  [/^integer$/, (call) => madeWhole(only(call), Math.round, 1)],
  [/^(mod|rem)$/, (call) => combine('%', argumentsOf(call, 2)[0], numbersOf(call.values[1]), call.language)],
  [/^div$/, (call) => combine('//', argumentsOf(call, 2)[0], numbersOf(call.values[1]), call.language)],
  [/^(l\d_?)?normali[sz]e/, (call) => scaleFree(numbersOf(call.values[0]))],
  // These keep the numbers, whatever their further arguments.
  [
    /^(to|cuda|cpu|detach|numpy|contiguous|(un)?squeeze|expand_dims|atleast_\dd|requires_grad_?|type|type_as|to_?vec|to_owned|to_?array|iter|iter_mut|into_iter|into|copied|cloned|unwrap|as_|as_slice|unlist|as_vector|structure|to_signed|conv_std_logic_vector|std_logic_vector|\$?signed|resize|to_sfixed|asreadonly|unmodifiablelist|valueof)$/,
    ({ values: [first] }) => (first?.kind === 'collection' ? first : numbersOf(first)),
  ],
  [/^[cd]?exp$/, each(exponential)],
  [/^conj(g|ugate)?$/, (call) => mapped(only(call), conjugated)],
  [
    /^pow(er|[fil])?$/,
    (call) => combine('.^', retyped(argumentsOf(call, 2)[0]), numbersOf(call.values[1]), call.language),
  ],
  [
    /^(complex(f64)?|d?cmplx)$/,
    (call) =>
      combine('+', argumentsOf(call, 2, 3)[0], mapped(numbersOf(call.values[1]), timesI), call.language),
  ],
  [
    /^(float(64)?|double|dble|longdouble|complex128|mpf|decimal|bigfloat|big|as_numeric|as_double|static_cast|from_f64|from_f32)$/,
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
    /^((as)?array|(float64|double|float)?tensor|as_tensor|convert_to_tensor|variable|from|valarray|deepcopy|copyof|slice|from_numpy|float64array|constant|parameter|astype|list|tuple|tolist|copy|clone|collect|freeze|vector)$/,
    asArray,
  ],
  [/^float32array$/, cast('float32')],
  [/^(zeros|empty|numeric)$/, filled(0)],
  [/^ones$/, filled(1)],
  [/^(zeros|empty)_like$/, (call) => mapped(only(call), () => exact(0))],
  [
    /^rep$/,
    ({ values, named }) => repeated(numbersOf(values[0]), integersOf(named('times') ?? values[1])[0]),
  ],
  [/^[ax]?range$/, halfOpen],
  ...REARRANGEMENTS,
  [
    /^(numel|size)$/,
    (call) =>
      call.language.hasMatrixAlgebra && call.values.length === 1 && only(call).shape.length > 1
        ? numbersOf(undefined)
        : single(whole(only(call).items.length)),
  ],
  [
    /^(len|length|count)$/,
    (call) =>
      single(whole(call.language.columnMajor ? ofVector(call).items.length : (only(call).shape[0] ?? 1))),
  ],
  [/^f?sum$/, (call) => single({ ...total(ofVector(call).items), isScaleFree: undefined })],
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

export const functionNamed = remember(
  4096,
  (name: string): Known | undefined =>
    FUNCTIONS.find(([pattern]) => pattern.test(name.toLowerCase().replaceAll('.', '_')))?.[1],
);
