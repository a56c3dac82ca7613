import type { Command } from 'commander';
import { print } from '../../reports/terminal.js';
import { type StandardFlags, withStandardFlags } from '../flags.js';
import { emitReport, type OutputFlags, withOutputFlags } from '../output.js';

export function register(program: Command): void {
  const vectors = program
    .command('vectors')
    .description('export the test vectors, or judge a file of answers');

  vectors
    .command('export', { isDefault: true })
    .description('print the corpus as JSON')
    .option('-o, --output <file>', 'write it to a file instead')
    .option('--json', 'accepted as by every command; the corpus is always JSON')
    .allowExcessArguments()
    .action(async ({ output }: { output?: string }, command: Command) => {
      if (command.args.length > 0)
        command.error(
          'error: vectors takes no file here. Use `vectors judge FILE`, or `vectors export --output FILE`.',
        );
      const { readFileSync } = await import('node:fs');
      const { CORPUS_FILE } = await import('../../conformance/vectors/corpus.js');
      const { writeWhole } = await import('../../reports/write-file.js');
      const corpus = readFileSync(CORPUS_FILE, 'utf8');
      if (output === undefined) print(corpus);
      else writeWhole(output, corpus);
    });

  const judge = vectors
    .command('judge')
    .description('judge answers to the corpus')
    .argument('<file>', 'the answers, as spec/vectors.md describes them; - is standard input');
  withOutputFlags(withStandardFlags(judge)).action(
    async (path: string, flags: StandardFlags & OutputFlags) => {
      const { readJson } = await import('../../readers/json-files.js');
      const { judgeVectors } = await import('../../conformance/vectors/judge.js');
      await emitReport(
        judgeVectors(readJson(path), { ...flags, what: `the file of answers ${path}` }),
        flags,
      );
    },
  );
}
