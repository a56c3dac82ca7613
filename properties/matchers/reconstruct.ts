// The round trip of two functions, on fixed signals from the shortest and plainest up: the first failure is the smallest.
//
// The filters are unknown. They are taken to have up to 64 taps, so a sample meets about sqrt(64) roundings and one
// more for each level. Each is magnified by the inverse's sum of |taps|, taken as 4, and by the measured growth from
// the signal to its coefficients.
import { maxAbs, tabulate } from '../../src/arrays.js';
import type { Precision, Signal, SignalLengths } from '../../src/documents.js';
import { messageOf, ParameterError, WavecheckError } from '../../src/errors.js';
import { stringify } from '../../src/json.js';
import { PRECISIONS } from '../../src/transforms/precisions.js';
import { samplesOf } from '../../src/transforms/samples.js';
import { lineOf } from '../../src/transforms/tensor.js';
import { requireBands, requireInteger, requireList, requireVector } from '../../src/validate.js';
import { judge, ROUNDOFF } from '../../src/verdict/judge.js';
import type { Residual } from '../../src/verdict/residual.js';
import { isPower } from '../laws/calls/domain.js';
import { difference } from '../laws/difference.js';
import { bankReconstructs, type GainOptions } from './banks.js';
import { requireKnown, requireOneOf, requireOptions } from './options.js';
import { type CheckOutcome, outcomeOf } from './outcome.js';
import { isFloat32, isList, kindOf } from './received.js';

export interface ReconstructOptions extends GainOptions {
  /** The lengths that the functions take. Default: every one from 2. */
  signalLengths?: SignalLengths;
  /** Signals to try in place of the built-in ones. */
  signals?: readonly ArrayLike<number>[];
  /** The kind of array that `forward` takes. Default `Array`. */
  array?: ArrayConstructor | Float64ArrayConstructor | Float32ArrayConstructor;
}

interface RoundTrip {
  forward(signal: ArrayLike<number>): unknown;
  inverse(coefficients: unknown, length: number): unknown;
}

const [TAP_ROUNDINGS, INVERSE_GAIN, LARGEST_GROWTH] = [8, 4, 1024];
const [LONGEST, EVERY_LENGTH, MOST_SHOWN] = [2 ** 20, 40, 16];

function lengthsIn(limits: SignalLengths): number[] {
  requireKnown('signalLengths', limits, ['min', 'max', 'multipleOf', 'powerOfTwo']);
  const { min = 2, max = Math.max(4100, 4 * min), multipleOf = 1, powerOfTwo = false } = limits;
  for (const [name, value] of Object.entries({ min, max, multipleOf }))
    requireInteger(`signalLengths.${name}`, value, 1, name === 'max' ? Infinity : LONGEST);
  const first = tabulate(EVERY_LENGTH, (k) => multipleOf * (Math.ceil(min / multipleOf) + k));
  const powers = tabulate(Math.log2(LONGEST) + 1, (power) =>
    [0, 1].map((more) => multipleOf * (2 ** power + more)),
  );
  const lengths = [...new Set([...first, ...powers.flat()])]
    .filter((n) => n >= min && n <= Math.min(max, LONGEST) && (!powerOfTwo || isPower(n)))
    .sort((a, b) => a - b);
  if (lengths.length === 0) throw new ParameterError('signalLengths', 'allows no length. Widen it.');
  return lengths;
}

function signalsOf({ signals, signalLengths = {} }: ReconstructOptions, precision: Precision): Signal[] {
  if (signals !== undefined) {
    requireList('signals', signals, 1, Infinity);
    return signals.map((given, k) => {
      const samples = isList(given) ? Array.from(given) : given;
      requireVector(`signals[${k}]`, samples, 1, LONGEST);
      return samples;
    });
  }
  return lengthsIn(signalLengths).flatMap((length): Signal[] => [
    ...(['constant', 'impulse', 'ramp', 'zero', 'noise'] as const).map((name) => ({ class: name, length })),
    ...(PRECISIONS[precision].extremes ?? []).map((scale) => ({ class: 'noise' as const, length, scale })),
  ]);
}

function peakOf(value: unknown, depth = 4): number {
  if (typeof value === 'number') return Math.abs(value) || 0;
  if (typeof value !== 'object' || value === null || depth === 0) return 0;
  const parts = isList(value) ? Array.from(value) : Object.values(value);
  return maxAbs(parts.map((part) => peakOf(part, depth - 1)));
}

const shown = (samples: readonly number[]): string =>
  samples.length <= MOST_SHOWN
    ? stringify(samples)
    : `${stringify(samples.slice(0, MOST_SHOWN / 2)).slice(0, -1)},...] (${samples.length} samples)`;

/** A function that throws may only have been called wrongly, so that is an error and no finding. */
function call(name: keyof RoundTrip, signal: readonly number[], action: () => unknown): unknown {
  let answer: unknown;
  try {
    answer = action();
  } catch (cause) {
    throw new WavecheckError(
      `${name} threw on the signal ${shown(signal)}: ${messageOf(cause)}. If it takes only some lengths, pass signalLengths.`,
      { cause },
    );
  }
  const isAnswer =
    name === 'inverse'
      ? isList(answer)
      : answer !== undefined && answer !== null && kindOf(answer) !== 'a promise';
  if (isAnswer) return answer;
  const wanted = name === 'inverse' ? 'samples' : 'coefficients';
  throw new ParameterError(name, `must return the ${wanted} at once, but returned ${kindOf(answer)}.`);
}

function roundTrip(pair: RoundTrip, signal: Signal, options: ReconstructOptions) {
  const input =
    (options.array ?? Array) === Array
      ? [...samplesOf(signal)]
      : (options.array as Float64ArrayConstructor).from(samplesOf(signal));
  const samples = Array.from(input);
  const { length } = samples;
  const coefficients = call('forward', samples, () => pair.forward(input));
  const unit = maxAbs(samples) || 1;
  const growth = Math.min(LARGEST_GROWTH, Math.max(1, peakOf(coefficients) / unit));
  const answer = call('inverse', samples, () => pair.inverse(coefficients, length)) as ArrayLike<number>;
  const { bands = 2, precision = isFloat32(answer) || isFloat32(input) ? 'float32' : 'float64' } = options;
  // The last block of samples may come back whole.
  const output = Array.from(answer).slice(
    0,
    answer.length <= bands * Math.ceil(length / bands) ? length : undefined,
  );
  if (output.some((sample) => typeof sample === 'object'))
    throw new ParameterError('inverse', 'must return a flat list of numbers.');
  const size = TAP_ROUNDINGS + Math.log2(2 * length);
  const tolerance = { unit, size, conditioning: INVERSE_GAIN * growth, roundoff: ROUNDOFF[precision] };
  return {
    residual: difference('the round trip', [lineOf(output)], [lineOf(samples)], tolerance),
    samples,
    output,
    precision,
  };
}

function pairOf(value: unknown): RoundTrip | undefined {
  const fields = Array.isArray(value)
    ? { forward: value[0], inverse: value[1] }
    : (Object(value) as RoundTrip);
  const functions = [fields.forward, fields.inverse].filter((field) => typeof field === 'function');
  if (functions.length === 1 || typeof value === 'function')
    throw new ParameterError('received', 'must have two functions, as in { forward, inverse }.');
  return functions.length === 2 ? fields : undefined;
}

export function toReconstruct(value: unknown, options: ReconstructOptions = {}): CheckOutcome {
  const pair = pairOf(value);
  if (!pair) return bankReconstructs(value, options);
  requireOptions(options, ['precision', 'minDigits', 'bands', 'signalLengths', 'signals', 'array']);
  requireOneOf('array', options.array && options.array.name, ['Array', 'Float64Array', 'Float32Array']);
  requireBands(options.bands ?? 2);
  // The precision shows in the first answer, and decides how tiny and huge the later samples may be.
  const { precision } = roundTrip(pair, signalsOf(options, 'float32')[0], options);
  const residuals: Residual[] = [];
  let notes: string[] = [];
  for (const signal of signalsOf(options, precision)) {
    const { residual, samples, output } = roundTrip(pair, signal, options);
    residuals.push(residual);
    const { minDigits } = options;
    if (
      notes.length === 0 &&
      judge(residual, { minDigits, strict: minDigits === undefined }).verdict === 'fail'
    )
      notes = [`signal:   ${shown(samples)}`, `returned: ${shown(output)}`];
    if (judge(residual).verdict === 'fail') break;
  }
  return outcomeOf(residuals, options, {
    holds: `The inverse returns each of ${residuals.length} signals`,
    fails: 'The inverse does not return the signal',
    notes,
  });
}
