import { mansourParameters } from '../../generators/mansour.js';
import { norm } from '../../src/arrays.js';
import type { MansourParameters } from '../../src/documents.js';
import { constructMansour } from '../../src/mansour/construct.js';
import { gammaConditioning } from '../../src/mansour/gamma.js';
import { exactly, type Residual } from '../../src/verdict/residual.js';
import type { Claim } from '../claim.js';
import type { Residuals } from '../property.js';

export type Construction = { constructMansour: typeof constructMansour };

/** Solving a system of side N leaves N roundings in the filter, times the condition number of Gamma. */
export const solutionRounding = (
  parameters: MansourParameters,
): Pick<Required<Residual>, 'size' | 'conditioning'> => ({
  size: 2 * parameters.vector.length + 2,
  conditioning: gammaConditioning(parameters),
});

/** The blocks (11) to (13) need an even K. Dropping v_1 leaves the pivot of Gamma as it is. */
export const evenParameters = mansourParameters({ degree: { min: 2 } }).map(({ vector, sigma }) => ({
  vector: vector.slice(vector.length % 2),
  sigma,
}));

export const unit = (vector: readonly number[]): number[] => vector.map((value) => value / norm(vector));

/** A claim about the solution of (23): named errors, each of which is as exact as the filter is. */
export function aboutSolution(
  generator: typeof evenParameters,
  errors: (taps: number[], parameters: MansourParameters) => Record<string, number>,
): Claim<MansourParameters, Construction> {
  return {
    generator,
    subject: { constructMansour },
    async measure(parameters, { constructMansour }): Promise<Residuals> {
      const taps = await constructMansour(parameters);
      const rounding = solutionRounding(parameters);
      if (taps.length !== rounding.size) return exactly('the number of taps', taps.length, rounding.size);
      const bad = taps.find((tap) => !Number.isFinite(tap));
      if (bad !== undefined) return { name: 'a tap', value: bad };
      return Object.entries(errors(taps, parameters)).map(([name, value]) => ({ name, value, ...rounding }));
    },
  };
}
