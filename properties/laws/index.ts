// The laws as properties of the reference library.
import { sample } from '../../generators/sample.js';
import type { LawCase } from '../../src/documents.js';
import { packed } from '../../src/linalg/matrix.js';
import { toList } from '../../src/transforms/one-level.js';
import { UnsupportedCase } from '../engine/signals.js';
import type { Check, Operations, Property } from '../property.js';
import { transformsOf } from './calls/declared.js';
import { mapSamples } from './calls/samples.js';
import type { Known } from './cases/classes.js';
import { casesOf } from './cases/cases.js';
import { Connection } from './connection.js';
import type { Law } from './law.js';
import { customBanks, storeAsPyWavelets } from './laws/custom.js';
import { LAWS } from './laws/index.js';
import { type Library, OPERATION_NAMES } from './library.js';
import {
  REFERENCE_HELLO as hello,
  REFERENCE_WAVELETS,
  referenceBank,
  referenceOperations,
} from './reference.js';
import { filtersOf } from './tolerance.js';

function libraryOf(replacements: object = {}): Library {
  const operations: Operations = { ...referenceOperations, ...replacements };
  const ask = async (name: string, fields: object) => (await operations[name](fields as never)) as never;
  const [listed, typed] = [toList, packed].map(
    (change) => (fields: object) => mapSamples(fields, change as never),
  );
  return {
    hello,
    filters: (request) => ask('filters', request),
    transform: async (name, fields) => typed(await ask(name, listed(fields))),
    request: () => Promise.reject(new UnsupportedCase('the reference library has only transforms')),
    close: () => Promise.resolve(),
  };
}

function waveletsOf({ id, scopes: [scope] = [] }: Law): Known[] {
  if (scope === 'custom')
    return [2, 3, 4].flatMap((bands) => customBanks(id, hello, bands, storeAsPyWavelets));
  const named = REFERENCE_WAVELETS.slice(0, scope === 'library' ? 2 : undefined).map((wavelet) => ({
    ...{ wavelet, dilation: 2, transforms: transformsOf(hello, wavelet) },
    ...filtersOf(referenceBank(wavelet)),
  }));
  return [
    ...named,
    ...transformsOf(hello).map((one) => ({ dilation: 2, transforms: [one], ...filtersOf() })),
  ];
}

/** Each class once, and then drawn cases. */
function inputsOf(law: Law): Omit<Check<LawCase>, 'measure'> {
  if ('inspect' in law) return { examples: REFERENCE_WAVELETS.map((wavelet) => ({ wavelet })) };
  const large = law.scopes?.[0] === 'library';
  const cases = casesOf(law, {
    wavelets: waveletsOf(law),
    large,
    strength: 1,
    effort: large ? 0.1 : 0.2,
    packed: true,
  });
  const [{ values = [] } = {}] = cases ? sample(cases.covering, { seed: 1, numRuns: 1 }) : [];
  return { examples: values, generator: cases?.any(values[0]) };
}

function propertyOf(law: Law): Property {
  let own: Connection | undefined;
  let inputs: ReturnType<typeof inputsOf> | undefined;
  return {
    id: law.id,
    kind: 'law',
    statement: law.statement,
    source: 'wavecheck, spec/conventions.md',
    cost: law.scopes?.[0] === 'library' ? 20 : law.scopes ? 8 : 2,
    operations: OPERATION_NAMES,
    bind(replacements) {
      const connection = (!replacements && own) || new Connection(libraryOf(replacements));
      if (!replacements) own = connection;
      return { ...(inputs ??= inputsOf(law)), measure: (input) => connection.measure(law, input as LawCase) };
    },
  };
}

export const lawProperties: Property[] = LAWS.map(propertyOf);
