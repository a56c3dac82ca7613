import type { Command } from 'commander';
import type { HuntOptions } from '../../conformance/hunt/hunt.js';
import { print } from '../../reports/terminal.js';
import { seconds, withSeedFlags, withSplitFlags } from '../flags.js';
import { emitWork, type OutputFlags, outputPaths, withOutputFlags } from '../output.js';

export function register(program: Command): void {
  const command = program
    .command('hunt')
    .description('search for a counterexample to your conjecture, or for an optimum')
    .argument('<file>', 'a .ts, .mts, .js or .mjs file whose default export is a conjecture')
    .option('--time <seconds>', 'search for this long (default: 60, or no limit with --runs)', seconds)
    .option('--timeout <seconds>', 'for one case (default: 10)', seconds)
    .option('--save <file>', 'where a counterexample goes (default: NAME.counterexample.json)');
  withSeedFlags(command, '40,000, or no limit with --time');
  withOutputFlags(withSplitFlags(command)).action(async (path: string, flags: HuntOptions & OutputFlags) => {
    const { hunt } = await import('../../conformance/hunt/hunt.js');
    const otherOutputs = outputPaths(flags);
    await emitWork(async ({ onProgress }) => {
      const { report, counterexample, optimum } = await hunt(path, { ...flags, otherOutputs, onProgress });
      const found = counterexample ?? optimum;
      if (found && !flags.json) {
        const { snippetText } = await import('../../conformance/hunt/snippets.js');
        onProgress('');
        print(snippetText(found));
      }
      return report;
    }, flags);
  });
}
