import type { Command } from 'commander';
import {
  type SeedFlags,
  type SplitFlags,
  type StandardFlags,
  withSeedFlags,
  withSplitFlags,
  withStandardFlags,
} from '../flags.js';
import { emitReport, type OutputFlags, withOutputFlags } from '../output.js';
import { progressLine } from '../progress.js';

/** Up to this many cases, a property ends before the best machine code for it pays. */
const BRIEF_RUNS = 1000;

export function register(program: Command): void {
  const command = program
    .command('verify')
    .description('run the theorems on the reference implementation')
    .argument('[ids...]', "property ids or globs, such as 'alpay.*' (default: all)");
  withSeedFlags(command, '200, fewer for costly properties');
  withOutputFlags(withStandardFlags(withSplitFlags(command)));
  command.action(async (patterns: string[], flags: SeedFlags & SplitFlags & StandardFlags & OutputFlags) => {
    const { verify } = await import('../../conformance/verify/verify.js');
    const { seed, runs, workers, shard, strict, minDigits } = flags;
    const { tuneNode } = await import('../../conformance/tune-node.js');
    tuneNode({ varied: (runs ?? 0) <= BRIEF_RUNS });
    const progress = progressLine();
    const report = await verify({
      patterns,
      seed,
      runs,
      workers,
      shard,
      strict,
      minDigits,
      onProgress: progress.show,
    }).finally(progress.clear);
    await emitReport(report, flags);
  });
}
