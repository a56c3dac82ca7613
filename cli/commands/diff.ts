import { type Command, Option } from 'commander';
import type { DiffOptions } from '../../conformance/diff/implementations.js';
import { seconds, withSeedFlags, withStandardFlags } from '../flags.js';
import { emitReport, type OutputFlags, withOutputFlags } from '../output.js';
import { progressLine } from '../progress.js';

export function register(program: Command): void {
  const command = program
    .command('diff')
    .description('compare two implementations on the same inputs, or two stored reports')
    .usage('[options] FIRST SECOND')
    .argument('[sides...]', 'two reports; or two of: a bundled adapter, or -- and a command')
    .addOption(
      new Option('--require <agreement>', 'the weakest agreement that passes (default: convention)').choices([
        'identical',
        'rounding',
        'convention',
      ]),
    )
    .option(
      '--wavelets <names>',
      "only these of the first side, as in 'db*,sym4'",
      (value, earlier: string[] = []) => [...earlier, value],
    )
    .option('--timeout <seconds>', 'for each request, as in run', seconds)
    .option('--python <path>', 'for a bundled adapter, as in run');
  withOutputFlags(withStandardFlags(withSeedFlags(command, '12, or 2 beyond ten wavelets')));
  command.action(async (words: string[], flags: DiffOptions & OutputFlags) => {
    const { diffArguments } = await import('../../conformance/diff/command.js');
    // Commander drops the first `--`, which tells a command from a name.
    const rest = process.argv.includes('--') ? process.argv.slice(process.argv.indexOf('--')) : [];
    const names = words.slice(0, words.length - Math.max(0, rest.length - 1));
    const progress = progressLine();
    const report = diffArguments(names, rest, { ...flags, onProgress: progress.show });
    await emitReport(await report.finally(progress.clear), flags);
  });
}
