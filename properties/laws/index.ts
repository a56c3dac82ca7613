import fc from 'fast-check';
import type { LawCase } from '../../src/documents.js';
import { UnsupportedCase } from '../engine/signals.js';
import type { Check, Operations, Property } from '../property.js';
import { hasSignal } from './case.js';
import { casesOf, examplesOf, type Known, settingOf } from './cases.js';
import { longestFilter } from './conventions/probe.js';
import { sampleBank } from './custom/banks.js';
import type { Law } from './law.js';
import { LAWS } from './laws.js';
import { type Library, OPERATION_NAMES } from './library.js';
import { REFERENCE_HELLO, REFERENCE_WAVELETS, referenceBank, referenceOperations } from './reference.js';
import { Session } from './session.js';

function libraryOf(replacements: object = {}): Library {
  const operations: Operations = { ...referenceOperations, ...replacements };
  const calls = OPERATION_NAMES.map((name) => [name, async (request: never) => operations[name](request)]);
  const request = () => Promise.reject(new UnsupportedCase('the reference library has only transforms'));
  return { ...Object.fromEntries(calls), hello: REFERENCE_HELLO, request, close: () => Promise.resolve() };
}

function wavelets({ scope, wavelets: most }: Law<LawCase>): Known[] {
  const all =
    scope === 'custom'
      ? [2, 3, 4].map((dilation) => sampleBank(dilation, 1))
      : REFERENCE_WAVELETS.slice(0, most);
  return all.map((wavelet) => {
    const bank = referenceBank(wavelet);
    return { wavelet, taps: longestFilter(bank), dilation: bank.dilation };
  });
}

/** The examples of the first wavelet, and cases drawn for all. */
function inputsOf(law: Law<LawCase>): Omit<Check<LawCase>, 'measure'> {
  const each = wavelets(law).flatMap((known) => {
    const setting = settingOf(law, REFERENCE_HELLO, known);
    return setting ? { setting, examples: examplesOf(law, setting) } : [];
  });
  if (law.examplesOnly) return { examples: each.flatMap(({ examples }) => examples) };
  const generators = each.map(({ setting, examples }) => casesOf(law, setting, examples.filter(hasSignal)));
  return { examples: each[0].examples, generator: fc.oneof(...generators) };
}

function propertyOf(law: Law<LawCase>): Property {
  const { id, statement, cost = 2 } = law;
  let own: Session | undefined;
  let inputs: ReturnType<typeof inputsOf> | undefined;
  return {
    id,
    kind: 'law',
    statement,
    source: 'wavecheck, spec/conventions.md',
    cost,
    operations: law.operations.length > 0 ? law.operations : ['filters'],
    bind(replacements) {
      const session = replacements
        ? new Session(libraryOf(replacements))
        : (own ??= new Session(libraryOf()));
      return { ...(inputs ??= inputsOf(law)), measure: (input) => session.measure(law, input as LawCase) };
    },
  };
}

export const lawProperties: Property[] = LAWS.map(propertyOf);
