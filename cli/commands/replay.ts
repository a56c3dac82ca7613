import type { Command } from 'commander';
import type { ReplayOptions } from '../../conformance/hunt/replay.js';
import { seconds, withStandardFlags } from '../flags.js';
import { emitWork, type OutputFlags, withOutputFlags } from '../output.js';
import { targetOf } from './run.js';

export function register(program: Command): void {
  const command = program
    .command('replay')
    .description('run stored counterexamples again, with no seed')
    .usage('[options] FILE [NAME | -- COMMAND...]')
    .argument('<file>', 'a counterexample of hunt, whose code is run; a report; or a baseline')
    .argument('[library...]', 'as for run: needed for a baseline, and for a report on your own adapter')
    .option('--stored', 'run the saved copy of a conjecture, even if its file is still there')
    .option('--timeout <seconds>', 'for one case or request (default: 10)', seconds)
    .option('--python <path>', 'for a bundled adapter');
  withOutputFlags(withStandardFlags(command));
  command.action(async (path: string, words: string[], flags: ReplayOptions & OutputFlags) => {
    const { replay } = await import('../../conformance/hunt/replay.js');
    const target = words.length > 0 ? targetOf(words, process.argv.slice(2)) : undefined;
    await emitWork(() => replay(path, { ...flags, target }), flags);
  });
}
