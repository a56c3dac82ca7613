import type { Command } from 'commander';
import { print } from '../../reports/terminal.js';

export function register(program: Command): void {
  program
    .command('init')
    .description('write a working adapter to start from')
    .argument('<language>', 'python, pytorch, javascript, c, r, java, octave or julia')
    .argument('[path]', 'a new file, or a folder (default: the current folder)')
    .action(async (language: string, place?: string) => {
      const { writeAdapter } = await import('../../conformance/run/init.js');
      const { path, test, command } = writeAdapter(language, place);
      if (test) print(`Wrote ${test}, which runs the checks under pytest.\n`);
      print(
        `Wrote ${path}. Replace its marked parts with calls to your library, and check it with:\n  ${command}\n`,
      );
    });
}
