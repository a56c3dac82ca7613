import { sample } from '../generators/sample.js';
import { stringify } from '../src/json.js';
import { allowance, describeJudgement, judge } from '../src/verdict/judge.js';
import { defaultRuns } from './engine/run.js';
import { isErratum, labelsOf } from './erratum.js';
import type { Property } from './property.js';

export interface Explanation extends Pick<Property, 'id' | 'kind' | 'statement' | 'source' | 'operations'> {
  printed?: { statement: string; counterexample: unknown; refutation: string };
  /** The default number of drawn cases; 0 for a statement about fixed examples. */
  runs: number;
  /** One small input, and what is measured on it. */
  example: { input: unknown; residuals: { name: string; value: number; allowed: number }[] };
}

export async function explain(property: Property): Promise<Explanation> {
  const { id, kind, statement, source, operations } = property;
  const check = property.bind();
  const inputs = check.generator
    ? sample(check.generator, { seed: 1, numRuns: 40 })
    : (check.examples ?? []).slice(-1);
  const input = inputs.sort((a, b) => stringify(a).length - stringify(b).length)[
    Math.floor(inputs.length / 5)
  ];
  const measured = [await check.measure(input)].flat();
  const residuals = [...new Set(measured.map(({ name }) => name))].map((name) => {
    const { residual } = judge(measured.filter((other) => other.name === name));
    return { name, value: Math.abs(residual.value), allowed: allowance(residual) };
  });
  const printed = isErratum(property) &&
    property.printed && {
      ...property.printed,
      refutation: describeJudgement(judge(await property.refute())),
    };
  const runs = check.generator ? defaultRuns(property) : 0;
  return {
    id,
    kind,
    statement,
    source,
    operations,
    ...(printed && { printed }),
    runs,
    example: { input, residuals },
  };
}

export function explanationText({
  id,
  kind,
  statement,
  source,
  operations,
  printed,
  runs,
  example,
}: Explanation): string {
  const input = stringify(example.input);
  const residuals = example.residuals.map(({ name, value, allowed }) =>
    allowed === 0
      ? `${name} (exact)`
      : `${name}: ${value.toExponential(1)}, up to ${allowed.toExponential(1)} passes`,
  );
  const [wrong, right] = labelsOf({ kind });
  const rows: [string, string][] = [
    ['Source', source],
    ...(printed
      ? ([
          [wrong, printed.statement],
          ['Refuted by', stringify(printed.counterexample)],
          ['', printed.refutation],
        ] as [string, string][])
      : []),
    [printed ? right : 'Statement', statement],
    ['Tests', operations.join(', ')],
    ['Cases', runs > 0 ? `${runs} drawn at random by default` : 'fixed examples'],
    ['Example', input.length > 400 ? `${input.slice(0, 400)}...` : input],
    ...residuals.map((text, i): [string, string] => [i === 0 ? 'Measures' : '', text]),
    ['Run it', `wavecheck verify ${id}`],
  ];
  const width = Math.max(11, ...rows.map(([label]) => label.length));
  return [`${id} (${kind})`, '', ...rows.map(([label, text]) => `${label.padEnd(width)} ${text}`), ''].join(
    '\n',
  );
}
