// The filters in the input of a conjecture, which may be any JSON.
import { isRecord } from '../../properties/hunt/input.js';
import { schemaProblem } from '../../readers/schemas.js';
import { constructAlpay } from '../../src/alpay/construct.js';
import { sum } from '../../src/arrays.js';
import { charinaBank, constructCharina } from '../../src/charina/construct.js';
import type { BankDocument, CharinaParameters, RegularParameters } from '../../src/documents.js';
import { constructMansour } from '../../src/mansour/construct.js';
import { orthonormality } from '../../src/measures/orthonormality.js';
import { constructSteffen } from '../../src/steffen/householder.js';
import { regularFilter } from '../../src/steffen/regular.js';
import { IMPRECISE_LIMIT } from '../../src/verdict/judge.js';

const CONSTRUCTIONS: Record<string, (parameters: never) => BankDocument> = {
  alpay: constructAlpay,
  steffen: constructSteffen,
  regular: (parameters: RegularParameters) => ({
    dilation: parameters.bands,
    analysis: [regularFilter(parameters)],
  }),
  charina: (parameters: CharinaParameters) =>
    charinaBank(constructCharina(parameters), parameters.multiplicity),
  mansour: (parameters) => ({ dilation: 2, analysis: [constructMansour(parameters)] }),
};

const partsOf = (input: unknown): unknown[] =>
  typeof input === 'object' && input !== null ? [input, ...Object.values(input)] : [];

function constructed(part: unknown): BankDocument[] {
  return Object.entries(isRecord(part) ? CONSTRUCTIONS : {}).flatMap(([name, construct]) => {
    try {
      return schemaProblem(`parameters.schema.json#/$defs/${name}`, part) ? [] : construct(part as never);
    } catch {
      // Parameters that the construction refuses, such as an unstable pole, are shown without filters.
      return [];
    }
  });
}

/** The banks of an input that is, or has as fields, the parameters of constructions. */
export const constructedBanks = (input: unknown): BankDocument[] => partsOf(input).flatMap(constructed);

/** A list of numbers is taken for taps only if it is a unitary scaling filter, whose sum then tells the bands. */
function given(part: unknown): BankDocument[] {
  if (isRecord(part)) return schemaProblem('bank.schema.json', part) ? [] : [part as unknown as BankDocument];
  if (!Array.isArray(part) || !part.every(Number.isFinite)) return [];
  const dilation = Math.round(sum(part) ** 2);
  const isScaling =
    dilation >= 2 &&
    Math.abs(sum(part) - Math.sqrt(dilation)) < IMPRECISE_LIMIT &&
    orthonormality(part, dilation).value < IMPRECISE_LIMIT;
  return isScaling ? [{ dilation, analysis: [part] }] : [];
}

/** Those, and the banks and filters that it holds as they are. */
export const banksIn = (input: unknown): BankDocument[] => [
  ...constructedBanks(input),
  ...partsOf(input).flatMap(given),
];
