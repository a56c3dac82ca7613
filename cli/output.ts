import type { Command } from 'commander';
import type { Report } from '../src/documents.js';
import { stringify } from '../src/json.js';
import { EXIT } from './exit.js';

export interface OutputFlags {
  json?: boolean;
}

/** The flags of every command that yields a report. */
export const withOutputFlags = (command: Command): Command =>
  command.option('--json', 'print the report as JSON');

export function printJson(value: unknown): void {
  process.stdout.write(`${stringify(value, 2)}\n`);
}

/** Prints and writes a report as the flags ask, and sets the exit status from its verdict. */
export async function emitReport(report: Report, flags: OutputFlags): Promise<void> {
  const { renderText } = await import('../conformance/reports/text.js');
  if (flags.json) printJson(report);
  else
    process.stdout.write(renderText(report, { color: process.stdout.isTTY && process.stdout.hasColors() }));
  process.exitCode = report.verdict === 'fail' ? EXIT.failed : EXIT.passed;
}
