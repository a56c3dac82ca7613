import type { Command } from 'commander';
import {
  type SeedFlags,
  type SplitFlags,
  type StandardFlags,
  withSeedFlags,
  withSplitFlags,
  withStandardFlags,
} from '../flags.js';
import { emitWork, type OutputFlags, withOutputFlags } from '../output.js';

export function register(program: Command): void {
  const command = program
    .command('verify')
    .description('run the theorems on the reference implementation')
    .argument('[ids...]', "property ids or globs, such as 'alpay.*' (default: all)");
  withSeedFlags(command, '200, fewer for costly properties');
  withOutputFlags(withStandardFlags(withSplitFlags(command)));
  command.action(async (patterns: string[], flags: SeedFlags & SplitFlags & StandardFlags & OutputFlags) => {
    const { verify } = await import('../../conformance/verify/verify.js');
    const { tuneForVerify } = await import('../../conformance/tune-node.js');
    const { selectProperties } = await import('../../properties/registry.js');
    const { seed, runs, workers, shard, strict, minDigits } = flags;
    tuneForVerify(selectProperties(patterns).length, runs);
    await emitWork(
      (hooks) => verify({ patterns, seed, runs, workers, shard, strict, minDigits, ...hooks }),
      flags,
    );
  });
}
