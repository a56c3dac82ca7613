import type { Command } from 'commander';
import type { NamedReport } from '../reports/comparison.js';
import { print, printRendered } from '../reports/terminal.js';
import type { Report, Verdict } from '../src/documents.js';
import { stringify } from '../src/json.js';
import { inert } from '../src/text.js';
import { EXIT } from './exit.js';
import { progressLine } from './progress.js';

const json = (value: unknown): string => inert(`${stringify(value, 2)}\n`);

/** The files that a report can be written to, by flag. */
const FILES = {
  report: 'also write the report as JSON',
  html: 'also write a self-contained HTML page',
  junit: 'also write JUnit XML',
  markdown: 'also write a Markdown summary',
  badge: 'also write an SVG badge',
};

type FileFlag = keyof typeof FILES;

export interface OutputFlags extends Partial<Record<FileFlag, string>> {
  json?: boolean;
  verbose?: boolean;
  /** Of `check` alone, whose findings have places. */
  sarif?: string;
}

/** The flags of every command that yields a report. */
export function withOutputFlags(command: Command): Command {
  command.option('--json', 'print the report as JSON').option('--verbose', 'list every result');
  for (const [flag, help] of Object.entries(FILES)) command.option(`--${flag} <file>`, help);
  return command;
}

export const outputPaths = (flags: OutputFlags): string[] =>
  Object.keys(FILES).flatMap((flag) => flags[flag as FileFlag] ?? []);

export function printJson(value: unknown): void {
  print(json(value));
}

export const useColor = (): boolean => process.stdout.isTTY && process.stdout.hasColors();

/** Each renderer is loaded only when its flag is given. */
type Renderers = Record<FileFlag | 'sarif', () => Promise<string>>;

const renderersOf = (report: Report): Renderers => ({
  report: async () => json(report),
  html: async () => (await import('../reports/html/report.js')).renderHtml(report),
  junit: async () => (await import('../reports/junit.js')).renderJunit(report),
  markdown: async () => (await import('../reports/markdown.js')).renderMarkdown(report),
  badge: async () => (await import('../reports/badge.js')).renderBadge(report),
  sarif: async () => json((await import('../reports/sarif.js')).sarifOf(report)),
});

/** Printing comes first and every file is tried, so a file that cannot be written loses nothing. */
async function emit(
  verdict: Verdict,
  text: () => string,
  renderers: Renderers,
  flags: OutputFlags,
): Promise<void> {
  const { writeWhole } = await import('../reports/write-file.js');
  printRendered(flags.json ? await renderers.report() : text());
  process.exitCode = verdict === 'fail' ? EXIT.failed : EXIT.passed;
  const writes = Object.entries(renderers).map(async ([flag, render]) => {
    const path = flags[flag as keyof Renderers];
    if (path !== undefined) writeWhole(path, await render());
  });
  for (const write of await Promise.allSettled(writes)) if (write.status === 'rejected') throw write.reason;
}

/** Prints and writes a report as the flags ask, and sets the exit status from its verdict. */
export async function emitReport(report: Report, flags: OutputFlags): Promise<void> {
  const { renderText } = await import('../reports/text.js');
  const text = () => renderText(report, { color: useColor(), verbose: flags.verbose });
  await emit(report.verdict, text, renderersOf(report), flags);
}

/** The same for work that a signal may cut short, which then reports what it has, and fails. */
export async function emitWork(
  work: (hooks: { signal: AbortSignal; onProgress(text: string): void }) => Promise<Report>,
  flags: OutputFlags,
): Promise<void> {
  const { interruptible } = await import('../conformance/protocol/interrupts.js');
  const progress = progressLine();
  const report = interruptible((signal) => work({ signal, onProgress: progress.show }));
  await emitReport(await report.finally(progress.clear), flags);
}

/** The same for several reports side by side. JUnit and the badge pool their results. */
export async function emitComparison(named: readonly NamedReport[], flags: OutputFlags): Promise<void> {
  const { compareReports, pooledReport } = await import('../reports/comparison.js');
  const { renderComparisonMarkdown, renderComparisonText } = await import('../reports/comparison-text.js');
  const comparison = compareReports(named);
  const text = () => renderComparisonText(named, { color: useColor(), verbose: flags.verbose });
  const renderers = {
    ...renderersOf(pooledReport(named)),
    report: async () => json(comparison),
    html: async () => (await import('../reports/html/comparison.js')).renderComparisonHtml(named),
    markdown: async () => renderComparisonMarkdown(named),
  };
  await emit(comparison.verdict, text, renderers, flags);
}
