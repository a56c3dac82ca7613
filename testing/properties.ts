import { expect } from 'vitest';
import { runProperty } from '../properties/engine/run.js';
import type { Implementation, Operations, Property } from '../properties/property.js';
import type { Result } from '../src/documents.js';

export const TEST_SEED = 20_261_220;

/** Asserts that the property catches wrong functions by a measurement, not by an error that they throw. */
export async function expectCaught<O extends Operations>(
  property: Property<O>,
  implementation: Partial<Implementation<O>>,
  { shrinkAttempts = 20 } = {},
): Promise<Result> {
  const result = await runProperty(property, { seed: TEST_SEED, implementation, shrinkAttempts });
  expect(result.outcome, `${property.id} on a wrong subject`).toBe('fail');
  expect(result.worst, `${property.id} failed by an error: ${result.reason}`).toBeDefined();
  return result;
}
