// The figures of docs/numerical-methods.md: the worst error and the longest CPU time in each group of inputs.
import fc from 'fast-check';
import {
  STEFFEN_CLASSES,
  type SteffenGeneratorOptions,
  steffenParameters,
} from '../generators/householder.js';
import { tabulate } from '../src/arrays.js';
import { polyphase } from '../src/banks/polyphase.js';
import type { Bank } from '../src/documents.js';
import { twoBandBank } from '../src/banks/two-band.js';
import { paraunitarity } from '../src/measures/unitarity.js';
import { COMPLETION_METHODS, completeBank } from '../src/steffen/complete.js';
import { factorSteffen } from '../src/steffen/factor.js';
import { constructSteffen } from '../src/steffen/householder.js';
import { regularFilter } from '../src/steffen/regular.js';

function report<Input>(name: string, inputs: Input[], errorOf: (input: Input) => number): void {
  const runs = inputs.map((input) => {
    const before = process.cpuUsage();
    return { error: errorOf(input), seconds: process.cpuUsage(before).user / 1e6 };
  });
  const error = Math.max(...runs.map((run) => run.error)).toExponential(0);
  const seconds = Math.max(...runs.map((run) => run.seconds)).toFixed(2);
  console.log(`${name}: ${inputs.length} inputs, error ${error}, ${seconds} s`);
}

const factor = (name: string, banks: Bank[]) => report(name, banks, (bank) => factorSteffen(bank).error);

const drawn = (count: number, options: SteffenGeneratorOptions): Bank[] =>
  fc.sample(steffenParameters(options), { seed: 7, numRuns: count, unbiased: true }).map(constructSteffen);

factor(
  'db2 to db38',
  tabulate(37, (k) => twoBandBank(regularFilter({ bands: 2, order: k + 2 }))),
);
for (const name of STEFFEN_CLASSES)
  factor(name, drawn(300, { bands: { max: 8 }, degree: { min: 6, max: 10 }, classes: [name] }));
for (const [bands, degree] of [
  [8, 20],
  [3, 40],
  [8, 60],
  [2, 256],
])
  factor(
    `${bands} bands, ${degree} factors`,
    drawn(degree > 40 ? 1 : 3, { bands, degree, classes: ['generic'] }),
  );

const regular = [
  [3, 66],
  [4, 50],
  [8, 25],
  [16, 12],
].map(([bands, order]) => ({ bands, taps: regularFilter({ bands, order }) }));
for (const method of COMPLETION_METHODS)
  report(
    method,
    regular,
    ({ bands, taps }) => paraunitarity(polyphase(completeBank(taps, bands, method))).value,
  );
