import { describe, test } from 'vitest';
import { runProperty } from '../../properties/engine/run.js';
import { freshSeed } from '../../properties/engine/seeds.js';
import type { Implementation, Operations, Property } from '../../properties/property.js';
import { registry, selectProperties } from '../../properties/registry.js';
import { ParameterError } from '../../src/errors.js';
import type * as mathematics from '../../src/index.js';
import { someOf } from '../../src/text.js';
import { requireInteger } from '../../src/validate.js';
import type { Standard } from '../../src/verdict/judge.js';
import { expectNoFailure } from './expect-no-failure.js';

type Mathematics = typeof mathematics;
type Functions = {
  [Name in keyof Mathematics as Mathematics[Name] extends Operations[string] ? Name : never]: Extract<
    Mathematics[Name],
    Operations[string]
  >;
};

export interface TheoremOptions extends Omit<Standard, 'roundoff'> {
  /** Your functions, each in place of wavecheck's of that name. Default: none, which tests the reference. */
  implementation?: Partial<Implementation<Functions>>;
  /** Default: a fresh one. */
  seed?: number;
  /** Drawn cases per theorem. Default: 200, and fewer for a costly one. */
  runs?: number;
  /** Seconds for each theorem. Default 600. */
  timeout?: number;
}

const OPTIONS = ['implementation', 'seed', 'runs', 'strict', 'minDigits', 'timeout'];

const operationsOf = (properties: readonly Property[]): string[] => [
  ...new Set(properties.flatMap(({ operations }) => operations)),
];

/** The others would pass on the reference alone, and say nothing about the user's code. So would a misspelt name. */
function thoseThatTest(implementation: object, matching: Property[]): Property[] {
  const advice = `The matching theorems test ${someOf(operationsOf(matching), 12) || 'no function'}.`;
  for (const [name, value] of Object.entries(implementation)) {
    if (!operationsOf(registry).includes(name))
      throw new ParameterError(`implementation.${name}`, `is tested by no theorem. ${advice}`);
    if (typeof value !== 'function')
      throw new ParameterError(`implementation.${name}`, 'must be a function.');
  }
  const names = Object.keys(implementation);
  const chosen = matching.filter(({ operations }) => operations.some((name) => names.includes(name)));
  if (chosen.length === 0) throw new ParameterError('implementation', `has nothing to test. ${advice}`);
  return chosen;
}

/**
 * Registers a test for each property that matches an id or a glob, as `wavecheck verify` selects them. With
 * `implementation`, only those that test one of its functions.
 */
export function describeTheorems(glob: string | readonly string[], options: TheoremOptions = {}): void {
  const stray = Object.keys(options).find((name) => !OPTIONS.includes(name));
  if (stray) throw new ParameterError(stray, `is no option. The options are ${OPTIONS.join(', ')}.`);
  const { implementation, seed = freshSeed(), timeout = 600, ...rest } = options;
  if (rest.runs !== undefined) requireInteger('runs', rest.runs, 1, 1e9);
  const patterns = [glob].flat();
  const matching = selectProperties(patterns);
  // A module that failed to give its functions must not leave the reference to pass in their place.
  const isOwn = 'implementation' in options;
  const properties = isOwn ? thoseThatTest(implementation ?? {}, matching) : matching;

  describe(patterns.join(', '), () => {
    for (const property of properties) {
      test(property.id, { timeout: 1000 * timeout }, async (context) => {
        const own = isOwn && { implementation, subject: 'implementation' };
        const result = await runProperty(property, { ...rest, ...own, seed });
        if (result.outcome === 'unsupported') context.skip(result.reason);
        expectNoFailure({ command: 'verify', seed }, [result]);
        context.expect(result.cases).toBeGreaterThan(0);
      });
    }
  });
}
