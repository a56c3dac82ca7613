import type { Command } from 'commander';
import { print } from '../../reports/terminal.js';

export function register(program: Command): void {
  program
    .command('init')
    .description('write a working adapter to start from')
    .argument('<language>', 'python, javascript, c or r')
    .argument('[path]', 'a new file, or a folder (default: adapter.py, .mjs, .c or .R here)')
    .action(async (language: string, place?: string) => {
      const { writeAdapter } = await import('../../conformance/run/init.js');
      const { path, command } = writeAdapter(language, place);
      print(
        `Wrote ${path}. Replace its marked parts with calls to your library, and check it with:\n  ${command}\n`,
      );
    });
}
