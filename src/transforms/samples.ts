// Signals as recipes. A stored counterexample must give the same samples for ever, so these formulas are fixed.
import { tabulateNumbers } from '../arrays.js';
import type { Signal, SignalClass } from '../documents.js';

/** Uniform on [-1, 1): a hash of the time and the variant, by the finalizer of MurmurHash3. */
function noise(time: number, variant: number): number {
  let hash = Math.imul(time + 1, 0x9e3779b1) ^ Math.imul(variant + 1, 0x7feb352d);
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return (hash ^ (hash >>> 16)) / 2 ** 31;
}

const FORMULAS: Record<SignalClass, (time: number, variant: number, length: number) => number> = {
  noise,
  zero: () => 0,
  constant: () => 1,
  impulse: (time, variant, length) => Number(time === variant % length),
  ramp: (time) => time + 1,
  alternating: (time) => (time % 2 === 0 ? 1 : -1),
  step: (time, variant, length) => Number(time >= variant % length),
  integers: (time, variant) => Math.floor(128 * noise(time, variant)),
  polynomial: (time, variant, length) => ((2 * time + 1) / length - 1) ** variant,
  'wide-range': (time, variant) => noise(time, variant) * 2 ** Math.floor(20 * noise(time, variant + 1)),
  bursts: (time, variant, length) =>
    noise(time >> Math.max(1, 27 - Math.clz32(length)), variant + 1) < 0 ? 0 : noise(time, variant),
};

export const SIGNAL_CLASSES = Object.keys(FORMULAS) as SignalClass[];

export function samplesOf(signal: Signal): number[] {
  if (Array.isArray(signal)) return signal;
  const { length, variant = 0, scale = 1 } = signal;
  const formula = FORMULAS[signal.class];
  return tabulateNumbers(length, (time) => scale * formula(time, variant, length) + 0);
}

/** The same kind of signal at another length. Samples are cut off, or repeated. */
export const resized = (signal: Signal, length: number): Signal =>
  Array.isArray(signal)
    ? tabulateNumbers(length, (time) => signal[time % signal.length])
    : { ...signal, length };
