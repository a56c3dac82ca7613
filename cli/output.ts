import type { Command } from 'commander';
import type { Report } from '../src/documents.js';
import { stringify } from '../src/json.js';
import { EXIT } from './exit.js';

const json = (value: unknown): string => `${stringify(value, 2)}\n`;

/** The files that a report can be written to, by flag. */
const FILES = {
  report: { help: 'also write the report as JSON', render: async (report: Report) => json(report) },
  junit: {
    help: 'also write JUnit XML',
    render: async (report: Report) => (await import('../conformance/reports/junit.js')).renderJunit(report),
  },
  markdown: {
    help: 'also write a Markdown summary',
    render: async (report: Report) =>
      (await import('../conformance/reports/markdown.js')).renderMarkdown(report),
  },
};

type FileFlag = keyof typeof FILES;

export interface OutputFlags extends Partial<Record<FileFlag, string>> {
  json?: boolean;
  verbose?: boolean;
}

/** The flags of every command that yields a report. */
export function withOutputFlags(command: Command): Command {
  command.option('--json', 'print the report as JSON').option('--verbose', 'list every result');
  for (const [flag, { help }] of Object.entries(FILES)) command.option(`--${flag} <file>`, help);
  return command;
}

export function printJson(value: unknown): void {
  process.stdout.write(json(value));
}

export const useColor = (): boolean => process.stdout.isTTY && process.stdout.hasColors();

/**
 * Prints and writes a report as the flags ask, and sets the exit status from its verdict. It is printed first,
 * so a file that cannot be written loses nothing.
 */
export async function emitReport(report: Report, flags: OutputFlags): Promise<void> {
  const { renderText } = await import('../conformance/reports/text.js');
  const { writeWhole } = await import('../conformance/files.js');
  if (flags.json) printJson(report);
  else process.stdout.write(renderText(report, { color: useColor(), verbose: flags.verbose }));
  process.exitCode = report.verdict === 'fail' ? EXIT.failed : EXIT.passed;
  const writes = Object.entries(FILES).map(async ([flag, { render }]) => {
    const path = flags[flag as FileFlag];
    if (path !== undefined) writeWhole(path, await render(report));
  });
  for (const write of await Promise.allSettled(writes)) if (write.status === 'rejected') throw write.reason;
}
