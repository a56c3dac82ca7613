// `wavecheck/vitest`. Importing it adds the matchers and their types. No other entry point loads vitest.
import { expect, type MatcherState } from 'vitest';
import { type CheckOutcome, checks } from '../../properties/matchers/checks.js';

export { describeLibrary } from './describe-library.js';

type WavecheckMatchers<Result> = {
  [Name in keyof typeof checks]: (typeof checks)[Name] extends (
    received: unknown,
    ...rest: infer Rest
  ) => unknown
    ? (...parameters: Rest) => Result
    : never;
};

declare module 'vitest' {
  // eslint-disable-next-line @typescript-eslint/no-explicit-any, @typescript-eslint/no-empty-object-type -- it must match vitest's own declaration
  interface Matchers<T = any> extends WavecheckMatchers<T> {}
}

const matcherOf = (name: string, check: (...parameters: never[]) => CheckOutcome) =>
  function (this: MatcherState, ...parameters: unknown[]) {
    const { pass, message } = check(...(parameters as never[]));
    return { pass, message: () => `expect(received)${this.isNot ? '.not' : ''}.${name}: ${message}` };
  };

expect.extend(
  Object.fromEntries(Object.entries(checks).map(([name, check]) => [name, matcherOf(name, check)])),
);
