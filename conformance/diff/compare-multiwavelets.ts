// Tables whose taps are matrices. Libraries differ in the order of the taps, in whether a tap acts on rows or on
// columns, and in the sign and scale of each filter.
import { dot, maxAbs } from '../../src/arrays.js';
import { customary } from '../../properties/laws/conventions/fit.js';
import type { Convention, MatrixBank, Scalar } from '../../src/documents.js';
import { imaginary, real } from '../../src/linalg/complex.js';
import { lineOf } from '../../src/transforms/tensor.js';
import { judge } from '../../src/verdict/judge.js';
import { exactly, type Residual } from '../../src/verdict/residual.js';
import type { Comparison } from './comparison.js';
import { type Both, mapBoth } from './sides.js';

type Filter = Scalar[][][];

const numbersOf = (filter: Filter): number[] => [real, imaginary].flatMap((part) => filter.flat(2).map(part));

const REVERSED: Convention = { name: 'tap-order', description: 'the taps are reversed' };
const TRANSPOSED: Convention = { name: 'tap-order', description: 'each tap is transposed' };
const FORMS = [[], [REVERSED], [TRANSPOSED], [REVERSED, TRANSPOSED]];

function inForm(filter: Filter, form: readonly Convention[]): Filter {
  const taps = form.includes(REVERSED) ? filter.toReversed() : filter;
  return form.includes(TRANSPOSED)
    ? taps.map((tap) => tap.map((row, i) => row.map((_, j) => tap[j]?.[i] ?? NaN)))
    : taps;
}

export function compareMatrixTables(banks: Both<MatrixBank>, comparison: Comparison): Residual[] {
  const [first, second] = mapBoth(
    banks,
    ({ analysis, synthesis = [] }) =>
      [...analysis, ...(banks.every((bank) => bank.synthesis) ? synthesis : [])] as Filter[],
  );
  const shape = [
    ...(['dilation', 'multiplicity'] as const).map((field) =>
      exactly(`the ${field}`, banks[1][field], banks[0][field]),
    ),
    exactly('the number of filters', second.length, first.length),
  ];
  if (judge(shape).verdict === 'fail') return shape;
  const against = (k: number, numbers: number[], name = `filter ${k}`) =>
    comparison.difference(name, [[lineOf(numbers)], [lineOf(numbersOf(second[k]))]], {
      unit: maxAbs(numbers) || 1,
      size: first[k].length,
      conditioning: 1,
    });
  const direct = first.map((filter, k) => against(k, numbersOf(filter)));
  if (judge(direct).verdict !== 'fail') return direct;

  for (const form of FORMS) {
    const own = first.map((filter) => numbersOf(inForm(filter, form)));
    const factors = own.map((numbers, k) =>
      customary(banks[0].dilation)(dot(numbers, numbersOf(second[k])) / dot(numbers, numbers) || 1),
    );
    const residuals = own.map((numbers, k) =>
      against(
        k,
        numbers.map((value) => factors[k] * value),
        `filter ${k}, conventions aside,`,
      ),
    );
    const scales = factors.flatMap((factor, k): Convention[] => [
      ...(factor < 0 ? [{ name: 'sign' as const, description: `filter ${k}: negated` }] : []),
      ...(Math.abs(factor) === 1
        ? []
        : [
            {
              name: 'scale' as const,
              description: `filter ${k}: times ${Number(Math.abs(factor).toPrecision(6))}`,
            },
          ]),
    ]);
    if (judge(residuals).verdict !== 'fail')
      return comparison.excuses([...form, ...scales]) ? residuals : direct;
  }
  return direct;
}
