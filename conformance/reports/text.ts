import colors from 'picocolors';
import type { Report } from '../../src/documents.js';
import { stringify } from '../../src/json.js';

/** A report for the terminal. */
export function renderText(report: Report, { color = false } = {}): string {
  const { red, green, yellow, dim } = colors.createColors(color);
  const paint = { pass: green, imprecise: yellow, fail: red, unsupported: dim };
  const lines = [...(report.notes ?? [])];
  for (const { name, notes = [] } of report.subjects) lines.push(...notes.map((note) => `${name}: ${note}`));
  for (const { property, subject, outcome, cases, reason, counterexample, worst } of report.results) {
    const scaled = worst ? `, worst scaled residual ${Number(worst.scaled).toPrecision(2)}` : '';
    lines.push(
      `${paint[outcome](outcome)} ${property} on ${subject}: ${reason ?? `${cases} cases${scaled}`}`,
    );
    if (counterexample) lines.push(`  input: ${stringify(counterexample.input)}`);
    if (counterexample?.reproduce) lines.push(`  reproduce: ${counterexample.reproduce}`);
  }
  return [...lines, ...(report.problems ?? []), `Verdict: ${paint[report.verdict](report.verdict)}`, ''].join(
    '\n',
  );
}
