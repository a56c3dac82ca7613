import { type Command, Option } from 'commander';
import type { DiffOptions } from '../../conformance/diff/implementations.js';
import { seconds, withSeedFlags, withStandardFlags } from '../flags.js';
import { emitWork, type OutputFlags, withOutputFlags } from '../output.js';
import { targetOf } from './run.js';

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
    const sides = targetOf(words, process.argv.slice(2));
    await emitWork(({ onProgress }) => diffArguments(sides, { ...flags, onProgress }), flags);
  });
}
