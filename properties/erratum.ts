import { judge } from '../src/verdict/judge.js';
import { exactly } from '../src/verdict/residual.js';
import {
  type Awaitable,
  type Operations,
  type Property,
  type Residuals,
  theorem,
  type TheoremDefinition,
} from './property.js';

export interface ErratumDefinition<Counterexample, Input, O extends Operations> {
  id: string;
  source: string;
  /** The statement as printed, a small input, and the measure of that statement, which must fail on it. */
  printed: {
    statement: string;
    counterexample: Counterexample;
    measure(input: Counterexample): Awaitable<Residuals>;
  };
  corrected: Omit<TheoremDefinition<Input, O>, 'id' | 'source'>;
}

export interface Erratum<O extends Operations = Operations> extends Property<O> {
  /** The residuals of the printed statement on its counterexample. */
  refute(): Awaitable<Residuals>;
}

export const isErratum = (property: Property): property is Erratum => property.printed !== undefined;

const isRefutation = (input: unknown): input is { asPrinted: unknown } =>
  typeof input === 'object' && input !== null && 'asPrinted' in input;

/** An error in a paper. It passes when the printed statement fails on its counterexample and the corrected one holds. */
export function erratum<Counterexample, Input, O extends Operations>(
  definition: ErratumDefinition<Counterexample, Input, O>,
): Erratum<O> {
  const { id, source, printed } = definition;
  const corrected = theorem({ id, source, ...definition.corrected });
  return {
    ...corrected,
    kind: 'erratum',
    printed: { statement: printed.statement, counterexample: printed.counterexample },
    refute: () => printed.measure(printed.counterexample),
    bind(replacements) {
      const check = corrected.bind(replacements);
      return {
        generator: check.generator,
        examples: [{ asPrinted: printed.counterexample }, ...(check.examples ?? [])],
        async measure(input) {
          if (!isRefutation(input)) return check.measure(input);
          const { verdict } = judge(await printed.measure(input.asPrinted as Counterexample));
          return exactly('the statement as printed', verdict, 'fail');
        },
      };
    },
  };
}

/** A statement that the paper leaves open to two readings. `printed` is the false one, and `corrected` the true one. */
export const ambiguity: typeof erratum = (definition) => ({ ...erratum(definition), kind: 'ambiguity' });

/** What the false statement and the true one are called. */
export const labelsOf = ({ kind }: Pick<Property, 'kind'>): [wrong: string, right: string] =>
  kind === 'ambiguity' ? ['False if read as', 'True if read as'] : ['As printed', 'Corrected'];
