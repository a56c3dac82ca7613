import type { Command } from 'commander';
import { emitComparison, emitReport, type OutputFlags, withOutputFlags } from '../output.js';

export function register(program: Command): void {
  const command = program
    .command('report')
    .description('render a stored report, merge the shards of one, or set several side by side')
    .argument('<files...>', 'JSON reports; - is standard input');
  withOutputFlags(command).action(async (paths: string[], flags: OutputFlags) => {
    const { readReport } = await import('../../reports/read.js');
    const { wholeReports } = await import('../../reports/shards.js');
    const { nameReports } = await import('../../reports/comparison.js');
    const stored = paths.map((path) => ({ path, report: readReport(path) }));
    const reports = wholeReports(stored);
    if (reports.length === 1) return emitReport(reports[0], flags);
    const whole = reports.map(
      (report) =>
        stored.find((item) => item.report === report) ?? {
          path: `merged ${report.command ?? 'shards'}`,
          report,
        },
    );
    await emitComparison(nameReports(whole), flags);
  });
}
