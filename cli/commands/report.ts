import type { Command } from 'commander';
import { WavecheckError } from '../../src/errors.js';
import { emitReport, type OutputFlags, withOutputFlags } from '../output.js';

export function register(program: Command): void {
  const command = program
    .command('report')
    .description('render a stored report, or merge the shards of one')
    .argument('<files...>', 'JSON reports; - is standard input');
  withOutputFlags(command).action(async (paths: string[], flags: OutputFlags) => {
    const { readReport } = await import('../../conformance/reports/read.js');
    const { wholeReports } = await import('../../conformance/reports/shards.js');
    const reports = wholeReports(paths.map((path) => ({ path, report: readReport(path) })));
    if (reports.length > 1)
      throw new WavecheckError('these are reports of different runs. Give one at a time.');
    await emitReport(reports[0], flags);
  });
}
