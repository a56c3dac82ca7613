import { isRecord } from '../../properties/hunt/input.js';
import { schemaProblem } from '../../readers/schemas.js';
import { constructAlpay } from '../../src/alpay/construct.js';
import { charinaBank, constructCharina } from '../../src/charina/construct.js';
import type { CharinaParameters } from '../../src/documents.js';
import { constructMansour } from '../../src/mansour/construct.js';
import { constructSteffen } from '../../src/steffen/householder.js';
import { regularFilter } from '../../src/steffen/regular.js';

type Filters = { analysis: unknown[]; denominators?: unknown[] };

const CONSTRUCTIONS: Record<string, (parameters: never) => Filters> = {
  alpay: constructAlpay,
  steffen: constructSteffen,
  regular: (parameters) => ({ analysis: [regularFilter(parameters)] }),
  charina: (parameters: CharinaParameters) =>
    charinaBank(constructCharina(parameters), parameters.multiplicity),
  mansour: (parameters) => ({ analysis: [constructMansour(parameters)] }),
};

/** The filters of an input that is, or has as a field, the parameters of a construction. */
export function filtersOf(input: unknown): Filters | undefined {
  const parts = typeof input === 'object' && input !== null ? [input, ...Object.values(input)] : [];
  const found = parts.filter(isRecord).flatMap((part) =>
    Object.entries(CONSTRUCTIONS)
      .filter(([name]) => !schemaProblem(`parameters.schema.json#/$defs/${name}`, part))
      .map(
        ([, construct]) =>
          () =>
            construct(part as never),
      ),
  );
  try {
    if (found.length !== 1) return undefined;
    const { analysis, denominators } = found[0]();
    return { analysis, ...(denominators && { denominators }) };
  } catch {
    // Parameters that the construction refuses, such as an unstable pole, are shown without filters.
    return undefined;
  }
}
