// `wavecheck/vitest`. Importing it adds the matchers and their types. No other entry point loads vitest.
import { expect, type MatcherState } from 'vitest';
import { type CheckOutcome, checks } from '../../properties/matchers/checks.js';

export { describeLibrary } from './describe-library.js';
export { describeTheorems, type TheoremOptions } from './describe-theorems.js';

/** What vitest's own matchers return on this assertion: a promise after `resolves`. */
type Returned<Assertion> = Assertion extends { toBeNull(): infer Result } ? Result : unknown;

type WavecheckMatchers = {
  [Name in keyof typeof checks]: (typeof checks)[Name] extends (
    received: unknown,
    ...rest: infer Rest
  ) => unknown
    ? <Assertion>(this: Assertion, ...parameters: Rest) => Returned<Assertion>
    : never;
};

// vitest 4 and 5 give `Matchers` different type parameters. All have defaults, so a declaration with none fits both.
declare module 'vitest' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- only an interface merges
  interface Matchers extends WavecheckMatchers {}
}

const matcherOf = (name: string, check: (...parameters: never[]) => CheckOutcome) =>
  function (this: MatcherState, ...parameters: unknown[]) {
    const { pass, message } = check(...(parameters as never[]));
    return { pass, message: () => `expect(received)${this.isNot ? '.not' : ''}.${name}: ${message}` };
  };

expect.extend(
  Object.fromEntries(Object.entries(checks).map(([name, check]) => [name, matcherOf(name, check)])),
);
