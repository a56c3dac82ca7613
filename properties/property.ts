import type { Arbitrary } from 'fast-check';
import type { Residual } from '../src/verdict/residual.js';

export type Awaitable<T> = T | Promise<T>;
export type Residuals = Residual | readonly Residual[];

/** The functions under test, by name. */
export type Operations = Record<string, (...parameters: never[]) => unknown>;

/** The same functions as any implementation may give them: one in another process answers later. */
export type Implementation<O extends Operations> = {
  [Name in keyof O]: (...parameters: Parameters<O[Name]>) => Awaitable<Awaited<ReturnType<O[Name]>>>;
};

/** What the engine runs: inputs, and a measurement of each. Inputs are plain JSON. */
export interface Check<Input = unknown> {
  /** Absent for a statement about fixed examples only. */
  generator?: Arbitrary<Input>;
  /** Run before any drawn input. */
  examples?: readonly Input[];
  measure(input: Input): Awaitable<Residuals>;
}

/** An entry of the registry. */
export interface Property<O extends Operations = Operations> {
  /** Permanent: `<first author>.<name>`, `transform.<name>` and so on. */
  id: string;
  kind: 'theorem' | 'law' | 'erratum' | 'ambiguity';
  statement: string;
  /** The citation. */
  source: string;
  /** For an erratum the statement as printed, or for an ambiguity its false reading, and the stored input that refutes it. */
  printed?: { statement: string; counterexample: unknown };
  /** The cost of one case in units of a cheap one. The default number of cases is divided by it. */
  cost: number;
  /** The names of the functions under test. */
  operations: readonly string[];
  /** The check of the reference implementation, with any of its functions replaced. */
  bind(replacements?: Partial<Implementation<O>>): Check;
}

export interface TheoremDefinition<Input, O extends Operations> {
  id: string;
  source: string;
  statement: string;
  generator?: Arbitrary<Input>;
  examples?: readonly Input[];
  /** Default 1, which stands for up to about a millisecond. */
  cost?: number;
  /** The reference functions under test. Tests and outside implementations replace them by name. */
  subject: O;
  measure(input: Input, subject: Implementation<O>): Awaitable<Residuals>;
}

/** A property from its statement, its generator, the functions under test and a measure. */
export function theorem<Input, O extends Operations>(definition: TheoremDefinition<Input, O>): Property<O> {
  const { id, source, statement, generator, examples, cost = 1, subject } = definition;
  return {
    id,
    kind: 'theorem',
    statement,
    source,
    cost,
    operations: Object.keys(subject),
    bind(replacements) {
      const implementation = { ...subject, ...replacements } as unknown as Implementation<O>;
      return { generator, examples, measure: (input) => definition.measure(input as Input, implementation) };
    },
  };
}
