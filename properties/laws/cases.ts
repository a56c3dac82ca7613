// The cases of a law: its examples, variations of them, and the steps by which any of them shrinks.
import fc from 'fast-check';
import { type Pass, shrunkInPasses } from '../../generators/passes.js';
import { PATTERN_PASS, ROUNDING_PASSES, shorterLengths, signals } from '../../generators/signals.js';
import type { Hello, LawCase, Signal, WaveletArgument } from '../../src/documents.js';
import { type Case, fitted, hasSignal, reachOf, withLength, withShape } from './case.js';
import { longestFilter } from './conventions/probe.js';
import { storeAsPyWavelets } from './custom/form.js';
import { accepts, precisionsOf } from './declared.js';
import type { Law, Setting } from './law.js';

export interface Known {
  wavelet: WaveletArgument;
  taps: number;
  dilation: number;
}

/** How many of a library's wavelets, evenly spaced in its list, are tried thoroughly. */
const THOROUGH_WAVELETS = 10;

function isThorough({ wavelets = [] }: Hello, wavelet: WaveletArgument): boolean {
  const position = wavelets.findIndex(({ name }) => name === wavelet);
  return position < 0 || position % Math.ceil(wavelets.length / THOROUGH_WAVELETS) === 0;
}

/** Undefined where the library does not declare what the law needs. */
export function settingOf(
  law: Law<LawCase>,
  hello: Hello,
  known: Known,
  store = storeAsPyWavelets,
): Setting | undefined {
  const { wavelet, taps, dilation } = known;
  const domains = law.operations.map((operation) => reachOf(hello, operation, wavelet));
  if (domains.includes(undefined)) return undefined;
  const [domain] = domains;
  const precision = law.precision ?? precisionsOf(hello)[0];
  return {
    hello,
    wavelet,
    taps,
    dilation,
    precision,
    store,
    modes: domain?.modes ?? [],
    thorough: isThorough(hello, wavelet),
    takesOneSample: !!domain && accepts(domain, 1),
  };
}

export function examplesOf(law: Law<LawCase>, setting: Setting): LawCase[] {
  const all = law
    .examples(setting)
    .flatMap((input) =>
      hasSignal(input) ? (fitted(setting.hello, law, input, setting.dilation) ?? []) : input,
    );
  // Lengths that were moved often meet, and noise of one length is as good as another.
  const key = (input: LawCase) =>
    JSON.stringify(input, (_, part) => (part?.class === 'noise' ? { ...part, variant: 0 } : part));
  const distinct = [...new Map(all.map((input) => [key(input), input])).values()];
  const size = ({ wavelet, signal }: LawCase) =>
    (typeof wavelet === 'string' ? 0 : 1e6 * longestFilter(wavelet)) + (signal?.length ?? 0);
  return distinct.sort((a, b) => size(a) - size(b));
}

function smaller(input: Case): Case[] {
  const { shape, levels = 1, signal } = input;
  if (shape)
    return [0, 1].flatMap((axis) =>
      shorterLengths(shape[axis]).map((side) => withShape(input, shape.with(axis, side))),
    );
  return [
    ...shorterLengths(levels).map((fewer) => ({ ...input, levels: fewer })),
    ...shorterLengths(signal.length).map((length) => withLength(input, length)),
  ];
}

function passesOf(law: Law<LawCase>, setting: Setting, examples: Case[]): Pass<Case>[] {
  const fit = (input: Case) => fitted(setting.hello, law, input, setting.dilation) ?? [];
  const weight = ({ signal, levels = 1 }: Case) => signal.length + levels;
  const shorter: Pass<Case> = {
    candidates: (input) =>
      smaller(input)
        .flatMap(fit)
        .filter((next) => weight(next) < weight(input) && next.signal.length <= input.signal.length),
    repeats: true,
  };
  const taps = ({ wavelet }: Case) => (typeof wavelet === 'string' ? 0 : longestFilter(wavelet));
  const banks = [...new Set(examples.map(({ wavelet }) => wavelet))];
  const plainerBank: Pass<Case> = {
    candidates: (input) =>
      banks
        .map((wavelet) => ({ ...input, wavelet }))
        .filter((next) => law.banks && taps(next) <= taps(input)),
  };
  const on =
    (field: 'signal' | 'other') =>
    (pass: Pass<Signal>): Pass<Case> => ({
      candidates: (input) =>
        input[field]
          ? [...pass.candidates(input[field])].map((simpler) => ({ ...input, [field]: simpler }))
          : [],
    });
  const fields = [on('signal'), on('other')];
  return [
    plainerBank,
    shorter,
    ...fields.map((lift) => lift(PATTERN_PASS)),
    shorter,
    ...fields.flatMap((lift) => ROUNDING_PASSES.map(lift)),
  ];
}

/** Drawn signals are up to this much longer than twice the filter, and images have sides up to this. */
const MORE_SAMPLES = 40;
const LONGEST_SIDE = 12;

/** An example with another signal, of any class and length. It also shrinks the examples themselves. */
export function casesOf(law: Law<LawCase>, setting: Setting, examples: Case[]): fc.Arbitrary<Case> {
  const side = fc.integer({ min: 2, max: LONGEST_SIDE });
  const drawn = fc
    .record({
      example: fc.constantFrom(...examples),
      signal: signals({
        length: { min: 2, max: 2 * setting.taps + MORE_SAMPLES },
        precision: setting.precision,
      }),
      shape: fc.tuple(side, side),
      bank: law.banks?.(setting) ?? fc.constant(undefined),
    })
    .map(({ example, signal, shape, bank }): Case => {
      if (law.examplesOnly) return example;
      // A factor brings its own extremes.
      const samples =
        example.factor !== undefined && !Array.isArray(signal) ? { ...signal, scale: 1 } : signal;
      const varied = withLength(
        { ...example, wavelet: bank ?? example.wavelet, signal: samples },
        signal.length,
      );
      return (
        fitted(setting.hello, law, example.shape ? withShape(varied, shape) : varied, setting.dilation) ??
        example
      );
    });
  return shrunkInPasses(drawn, passesOf(law, setting, examples));
}
