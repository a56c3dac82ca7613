// Correct banks in the many forms that libraries and files keep them in.
import * as fc from 'fast-check';
import { tabulate } from '../src/arrays.js';
import { twoBandBank } from '../src/banks/two-band.js';
import { CATALOGUE_NAMES, catalogueBank } from '../src/catalogue/catalogue.js';
import type { Bank } from '../src/documents.js';
import { constructSteffen } from '../src/steffen/householder.js';
import { steffenParameters } from './householder.js';

export interface Storage {
  /** The low-pass sums to the dilation to this power. */
  power: 0 | 0.5 | 1;
  reversed: boolean;
  negatedHighPass: boolean;
  /** Zeros before and after each filter. */
  padding: [number, number];
  /** Each filter loses its own padding first, so the filters no longer line up. */
  trimmed: boolean;
}

/** It shrinks toward a table stored as it was built. */
export const storage = (): fc.Arbitrary<Storage> =>
  fc.record(
    {
      power: fc.constantFrom(0.5, 0, 1),
      reversed: fc.boolean(),
      negatedHighPass: fc.boolean(),
      padding: fc.oneof(fc.constant<[number, number]>([0, 0]), fc.tuple(fc.nat(3), fc.nat(3))),
      trimmed: fc.boolean(),
    },
    { noNullPrototype: true },
  );

export function stored({ dilation, analysis, synthesis }: Bank, form: Storage): Bank {
  const [before, after] = form.padding.map((count) => tabulate(count, () => 0));
  const store = (taps: number[], band: number) => {
    const factor = dilation ** (form.power - 0.5) * (band > 0 && form.negatedHighPass ? -1 : 1);
    const kept = form.trimmed ? taps.slice(taps.findIndex(Boolean), taps.findLastIndex(Boolean) + 1) : taps;
    return [
      ...before,
      ...(form.reversed ? kept.toReversed() : kept).map((tap) => factor * tap + 0),
      ...after,
    ];
  };
  return { dilation, analysis: analysis.map(store), ...(synthesis && { synthesis: synthesis.map(store) }) };
}

/** A unitary bank with the synthesis side that a library would list. */
export const withSynthesis = (bank: Bank): Bank => ({
  ...bank,
  synthesis: bank.synthesis ?? bank.analysis.map((taps) => taps.toReversed()),
});

export const isOrthogonalName = (name: string): boolean => !/^(bior|rbio)/.test(name);

/** The vanishing moments of analysis and synthesis, by the definition of each family. */
export function definedMoments(name: string): [analysis: number, synthesis: number] {
  const [first = 1, second = first] = (name.match(/\d+/g) ?? []).map(Number);
  if (name.startsWith('coif')) return [2 * first, 2 * first];
  // The name 5.5 is an old slip: the two filters have 6 and 4 zeros at -1.
  const pair: [number, number] = name.endsWith('5.5') ? [6, 4] : [first, second];
  return name.startsWith('rbio') ? [pair[1], pair[0]] : pair;
}

/** A wavelet of the catalogue, in any form. */
export const storedWavelet = (
  chosen: (name: string) => boolean = () => true,
): fc.Arbitrary<{ name: string; bank: Bank }> =>
  fc.tuple(fc.constantFrom(...CATALOGUE_NAMES.filter(chosen)), storage()).map(([name, form]) => {
    const bank = catalogueBank(name) as Bank;
    return { name, bank: stored(bank.synthesis ? bank : twoBandBank(bank.analysis[0]), form) };
  });

/** A unitary bank of 2 to 6 bands that is in no catalogue, in any form. */
export const storedUnitaryBank = (options?: Parameters<typeof steffenParameters>[0]): fc.Arbitrary<Bank> =>
  fc
    .tuple(steffenParameters(options), storage())
    .map(([parameters, form]) => stored(constructSteffen(parameters), form));
