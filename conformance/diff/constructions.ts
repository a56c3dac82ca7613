// The papers' operations whose answer is unique. Their definitions leave no convention free.
import type { Arbitrary } from 'fast-check';
import { alpayParameters } from '../../generators/alpay.js';
import { charinaParameters } from '../../generators/charina.js';
import { steffenParameters } from '../../generators/householder.js';
import { mansourParameters } from '../../generators/mansour.js';
import { regularParameters } from '../../generators/regular.js';
import { circlePoints, conditioningAtEach } from '../../properties/alpay/conditioning.js';
import { runCheck } from '../../properties/engine/run.js';
import { solutionRounding } from '../../properties/mansour/solution.js';
import { maxAbs } from '../../src/arrays.js';
import type { BankDocument, Scalar } from '../../src/documents.js';
import { imaginary, real } from '../../src/linalg/complex.js';
import type { Matrix } from '../../src/linalg/matrix.js';
import { lineOf } from '../../src/transforms/tensor.js';
import { paperOperations } from '../papers/operations.js';
import type { LawOptions } from '../suite/run-law.js';
import { Comparison, type Requirement } from './comparison.js';
import type { DiffResult } from './documents.js';
import { askBoth, type Both, mapBoth, type Party } from './sides.js';

interface Construction<Parameters = unknown> {
  generator(): Arbitrary<Parameters>;
  /** The answer as lists of numbers no larger than 1. */
  ask(operations: ReturnType<typeof paperOperations>, parameters: Parameters): Promise<number[][]>;
  /** In a product of unitary factors each adds one rounding for each row, and none is magnified. */
  rounding(parameters: Parameters): { size: number; conditioning?: number };
}

const construction = <Parameters>(definition: Construction<Parameters>): Construction => definition;

const partsOf = (matrices: Matrix[]): number[][] => matrices.flatMap(({ re, im }) => [[...re], [...im]]);

const tapsOf = (bank: BankDocument): number[][] =>
  [...bank.analysis, ...('denominators' in bank ? bank.denominators : [])]
    .map((filter) => filter.flat(2) as Scalar[])
    .flatMap((taps) => [taps.map(real), taps.map(imaginary)]);

const POINTS = 3;
const SHRINK_ATTEMPTS = 200;

export const CONSTRUCTIONS = new Map<string, Construction>(
  Object.entries({
    evaluateAlpay: construction({
      generator: alpayParameters,
      ask: ({ evaluateAlpay }, parameters) => evaluateAlpay(parameters, circlePoints(POINTS)).then(partsOf),
      rounding: (parameters) => ({
        size: parameters.bands,
        conditioning: maxAbs(conditioningAtEach(parameters, circlePoints(POINTS))),
      }),
    }),
    // A rational bank can be written in many ways, so every pole is zero.
    constructAlpay: construction({
      generator: () =>
        alpayParameters().map((drawn) => ({
          ...drawn,
          factors: drawn.factors.map((factor) => ({ ...factor, pole: 0 })),
        })),
      ask: ({ constructAlpay }, parameters) => constructAlpay(parameters).then(tapsOf),
      rounding: ({ bands, factors }) => ({ size: bands * (factors.length + 1) }),
    }),
    constructSteffen: construction({
      generator: steffenParameters,
      ask: async ({ constructSteffen }, parameters) =>
        tapsOf(await constructSteffen(parameters)).filter((part, k) => k % 2 === 0 || part.some(Boolean)),
      rounding: ({ bands, vectors }) => ({ size: bands * (vectors.length + 1) }),
    }),
    regularFilter: construction({
      generator: regularParameters,
      ask: async ({ regularFilter }, parameters) => [await regularFilter(parameters)],
      rounding: ({ bands, order }) => ({ size: bands * order }),
    }),
    constructCharina: construction({
      generator: charinaParameters,
      ask: ({ constructCharina }, parameters) => constructCharina(parameters).then(partsOf),
      rounding: ({ bands, multiplicity, projections }) => ({
        size: bands * multiplicity * (projections.length + 1),
      }),
    }),
    constructMansour: construction({
      generator: mansourParameters,
      ask: async ({ constructMansour }, parameters) => [await constructMansour(parameters)],
      rounding: solutionRounding,
    }),
  }),
);

/** One result for each construction that both sides declare. */
export async function* compareConstructions(
  parties: Both<Party>,
  options: LawOptions & { requirement: Requirement },
): AsyncGenerator<DiffResult> {
  for (const [name, { generator, ask, rounding }] of CONSTRUCTIONS) {
    if (!parties.every(({ library }) => library.hello.operations.includes(name))) continue;
    const comparison = new Comparison(parties, options.requirement);
    async function measure(parameters: unknown) {
      const answers = await askBoth(parties, ({ library }) => ask(paperOperations(library), parameters));
      return comparison.difference(
        name,
        mapBoth(answers, (lists) => lists.map(lineOf)),
        { unit: 1, conditioning: 1, ...rounding(parameters) },
      );
    }
    const settings = { ...options, property: `diff.${name}`, shrinkAttempts: SHRINK_ATTEMPTS };
    yield comparison.conclude(await runCheck({ generator: generator(), measure }, settings));
  }
}
