import type { Command } from 'commander';
import type { RunOptions } from '../../conformance/run/options.js';
import { seconds, withSeedFlags, withSplitFlags, withStandardFlags } from '../flags.js';
import { emitWork, type OutputFlags, withOutputFlags } from '../output.js';

const more = (value: string, earlier: string[] = []): string[] => [...earlier, value];

/** Commander drops the `--` that tells a command from a name, so it is put back. */
export function targetOf(words: string[], given: readonly string[]): string[] {
  const dashes = given.indexOf('--');
  const command = dashes < 0 ? [] : given.slice(dashes);
  return [...words.slice(0, words.length - Math.max(0, command.length - 1)), ...command];
}

export function register(program: Command): void {
  const command = program
    .command('run')
    .description('check a wavelet library, through a bundled adapter or your own')
    .usage('[options] NAME | [options] -- COMMAND...')
    .argument(
      '[library...]',
      'pywt, dtcwt, discrete-wavelets, wasmlets, gsl, waili, waveslim, wavethresh or numpy; or -- and a command',
    )
    .option('--wavelets <names>', "only these, as in 'db*,sym4' (default: all)", more)
    .option('--transforms <names>', "only these, as in 'dwt,swt*' (default: all)", more)
    .option('--properties <ids>', "only these, as in 'filter.*' (default: all)", more)
    .option(
      '--timeout <seconds>',
      'for each request (default: 10; 3 for a routine one, up to 60 for a long one)',
      seconds,
    )
    .option(
      '--python <path>',
      'for a bundled adapter (default: WAVECHECK_PYTHON, or one that has the library)',
    )
    .option('--baseline <file>', 'accept the failures listed in this file')
    .option('--write-baseline <file>', "write this run's failures as a baseline, or update one");
  withSeedFlags(command, '8, fewer for a large library');
  withOutputFlags(withStandardFlags(withSplitFlags(command)));
  command.action(async (words: string[], flags: RunOptions & OutputFlags) => {
    const { run } = await import('../../conformance/run/run.js');
    const { tuneForRun } = await import('../../conformance/tune-node.js');
    tuneForRun();
    const target = targetOf(words, process.argv.slice(2));
    await emitWork(({ onProgress }) => run(target, { ...flags, onProgress }), flags);
  });
}
