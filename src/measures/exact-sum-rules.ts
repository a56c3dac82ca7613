import { holds } from '../verdict/judge.js';
import { exactly, type Residual } from '../verdict/residual.js';
import { sumRules } from './sum-rules.js';

/** The first `order` sum rules hold, and the next one does not. */
export function exactSumRules(taps: readonly number[], dilation: number, order: number): Residual[] {
  const rules = sumRules(taps, dilation, order + 1);
  return rules.with(
    order,
    exactly(`whether the sum rule of degree ${order} holds too`, holds(rules[order]), false),
  );
}
