// The one place where a residual becomes a verdict:
//
//     scaled = |value| / (unit roundoff x size x conditioning),   pass when scaled <= THRESHOLD.
import type { Verdict } from '../documents.js';
import { type Listener, listener } from './doubt.js';
import type { Residual } from './residual.js';

export const ROUNDOFF = { float64: 2 ** -53, float32: 2 ** -24 } as const;

/** Covers the small constants that a first-order error bound leaves out. */
export const THRESHOLD = 10;

/** A residual above its allowance and up to this is `imprecise`; above both it is `fail`. */
export const IMPRECISE_LIMIT = 1e-6;

/** No size or conditioning excuses more than this, so an ill-conditioned wrong answer cannot pass. */
const LARGEST_ALLOWANCE = 0.05;

const MOST_DIGITS = 16;

export interface Standard {
  /** The unit roundoff of the data. Default: that of float64. */
  roundoff?: number;
  /** Make every `imprecise` a `fail`. */
  strict?: boolean;
  /** Make an `imprecise` with fewer digits than this a `fail`. */
  minDigits?: number;
}

export interface Judgement {
  verdict: Verdict;
  /** The residual that decides the verdict. */
  residual: Residual;
  scaled: number;
  /** The digits achieved by the least accurate residual; absent when all are exact. */
  digits?: number;
}

/** The digits that an error of this size leaves, to the nearest: 1.4e-11 gives 11, and 4e-11 gives 10. */
export const digitsOf = (error: number): number =>
  Math.max(0, Math.min(MOST_DIGITS, Math.round(-Math.log10(Math.abs(error))) || 0));

/** The largest value that passes. */
export function allowance(residual: Omit<Residual, 'name' | 'value'>, standard: Standard = {}): number {
  const { exact, size = 1, conditioning = 1, roundoff = standard.roundoff ?? ROUNDOFF.float64 } = residual;
  return exact ? 0 : Math.min(THRESHOLD * roundoff * size * conditioning, LARGEST_ALLOWANCE);
}

/** A value from a third of its allowance to ten times it is too near to tell, as the allowance is only an estimate. */
export function isNear(residual: Residual, standard: Standard = {}): boolean {
  const share = Math.abs(residual.value) / allowance(residual, standard);
  return share > 1 / 3 && share <= 10;
}

/** A pass rests on every residual, and any other verdict on the one that decides it. */
function tell(to: Listener, residuals: readonly Residual[], worst: Judgement, standard: Standard): void {
  const passed = worst.verdict === 'pass';
  for (const residual of passed ? residuals : [worst.residual]) {
    const { name, value, exact, roundoff = standard.roundoff ?? ROUNDOFF.float64 } = residual;
    if (isNear(residual, standard))
      to.doubt(`${name} is ${Math.abs(value).toExponential(1)}, about as much as rounding explains`);
    if (passed && !exact) to.neglect?.(name, value, roundoff);
  }
}

function verdictOf(
  { exact, strict: always = exact }: Residual,
  value: number,
  allowed: number,
  { strict, minDigits }: Standard,
): Verdict {
  if (value <= allowed) return 'pass';
  return !always && value <= IMPRECISE_LIMIT && !strict && digitsOf(value) >= (minDigits ?? 0)
    ? 'imprecise'
    : 'fail';
}

const SEVERITY = { pass: 0, imprecise: 1, fail: 2 } as const;

export const worseVerdict = (a: Verdict, b: Verdict): Verdict => (SEVERITY[b] > SEVERITY[a] ? b : a);

/** Between two failures the first stands, as it is nearer the cause. */
const outranks = (verdict: Verdict, scaled: number, earlier: Judgement): boolean =>
  verdict === earlier.verdict
    ? verdict !== 'fail' && scaled > earlier.scaled
    : SEVERITY[verdict] > SEVERITY[earlier.verdict];

/** The worse of two judgements, with the fewer digits. */
export function worseJudgement(a: Judgement, b: Judgement): Judgement {
  const digits = a.digits === undefined ? b.digits : Math.min(a.digits, b.digits ?? a.digits);
  const worse = outranks(b.verdict, b.scaled, a) ? b : a;
  return worse.digits === digits ? worse : { ...worse, digits };
}

const NOTHING: Residual = {
  name: 'something was measured',
  value: 1,
  exact: true,
  expected: true,
  actual: false,
};

/** Judges residuals together: the worst decides. NaN fails, and so does an empty list. */
export function judge(residuals: Residual | readonly Residual[], standard: Standard = {}): Judgement {
  const list: readonly Residual[] = 'name' in residuals ? [residuals] : residuals;
  const worst: Judgement = { verdict: 'pass', residual: NOTHING, scaled: -1, digits: undefined };
  let largest = -1;
  for (const residual of list.length > 0 ? list : [NOTHING]) {
    const value = Math.abs(residual.value);
    const allowed = allowance(residual, standard);
    const scaled = value === 0 ? 0 : (THRESHOLD * value) / allowed;
    const verdict = verdictOf(residual, value, allowed, standard);
    if (!residual.exact) largest = Math.max(largest, value);
    if (!outranks(verdict, scaled, worst)) continue;
    worst.verdict = verdict;
    worst.residual = residual;
    worst.scaled = scaled;
  }
  if (largest !== -1) worst.digits = digitsOf(largest);
  const listening = listener();
  if (listening) tell(listening, list, worst, standard);
  return worst;
}

/** Whether the residuals pass. */
export const holds = (residuals: Residual | readonly Residual[], standard?: Standard): boolean =>
  judge(residuals, standard).verdict === 'pass';

/** A judgement in one line of plain words. */
export function describeJudgement({ residual, scaled }: Judgement): string {
  const { name, value, exact, expected, actual } = residual;
  if (exact) return `${name}: expected ${String(expected)}, got ${String(actual)}`;
  if (!Number.isFinite(value)) return `${name} is ${value}`;
  const allowed = (THRESHOLD * Math.abs(value)) / scaled;
  const excuse = allowed > 0 ? `; rounding explains ${allowed.toExponential(1)}` : '';
  return `${name} is off by ${Math.abs(value).toExponential(1)}${excuse}`;
}
