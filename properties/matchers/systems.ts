import { ParameterError } from '../../src/errors.js';
import { LIMITS } from '../../src/limits.js';
import { stein } from '../../src/measures/stein.js';
import { equilibrate, triangularize } from '../../src/realizations/basis.js';
import { hankelSingularValues, mcmillanDegree } from '../../src/realizations/hankel.js';
import { spectralRadius } from '../../src/realizations/resolvent.js';
import { realizationOf } from '../../src/realizations/system.js';
import { requireInteger } from '../../src/validate.js';
import { ROUNDOFF, THRESHOLD } from '../../src/verdict/judge.js';
import { exactly } from '../../src/verdict/residual.js';
import type { FilterOptions } from './options.js';
import { type CheckOutcome, outcomeOf } from './outcome.js';
import { receive, type Received } from './received.js';

/** The error of the numbers is a worst case, so it keeps only a factor 4 of the threshold. */
const roundoffOf = ({ error }: Received): number => ROUNDOFF.float64 + (4 * error) / THRESHOLD;

export function toHaveMcMillanDegree(
  value: unknown,
  degree: number,
  options: FilterOptions = {},
): CheckOutcome {
  requireInteger('degree', degree, 0, LIMITS.states);
  const received = receive(value, options);
  const { document, noun } = received;
  const actual = mcmillanDegree(document, { roundoff: roundoffOf(received) });
  const decisive = Math.min(actual, degree);
  const size = actual === degree ? 0 : (hankelSingularValues(document)[decisive] ?? 0);
  return outcomeOf([exactly('the degree', actual, degree)], options, {
    holds: `${noun} has McMillan degree ${degree}`,
    fails: `${noun} does not have McMillan degree ${degree}`,
    notes: [`Hankel singular value number ${decisive + 1} is ${size === 0 ? 0 : size.toExponential(1)}.`],
  });
}

export function toSatisfyStein(value: unknown, options: FilterOptions = {}): CheckOutcome {
  const received = receive(value, options);
  if ('analysis' in received.document)
    throw new ParameterError('received', 'must be a realization. For a bank, use toBeParaunitary.');
  const realization = equilibrate(realizationOf(received.document));
  const radius = spectralRadius(triangularize(realization));
  const residuals =
    radius < 1
      ? stein(realization, { memory: 1 / (1 - radius ** 2) })
      : [exactly('the largest modulus of a pole', String(radius), 'less than 1')];
  const isSingular = radius < 1 && residuals[0].exact;
  return outcomeOf(
    residuals.map((residual) => ({ ...residual, roundoff: roundoffOf(received) })),
    options,
    {
      holds: 'The realization satisfies the Stein equation with a positive H',
      fails: 'The realization does not satisfy the Stein equation with a positive H',
      notes: isSingular ? ['A state does not reach the output, so the realization is not minimal.'] : [],
    },
  );
}
