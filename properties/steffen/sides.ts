import { holds } from '../../src/verdict/judge.js';
import { exactly, type Residual } from '../../src/verdict/residual.js';

/** The sides of an equivalence: all must hold where `expected`, and otherwise each must fail. */
export const together = (sides: readonly Residual[], expected: boolean): Residual[] =>
  sides.map((side) => (expected ? side : exactly(`whether ${side.name} vanishes`, holds(side), false)));
