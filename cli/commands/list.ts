import type { Command } from 'commander';
import { print } from '../../reports/terminal.js';
import { printJson } from '../output.js';

export function register(program: Command): void {
  program
    .command('list')
    .description('list the properties')
    .argument('[ids...]', 'property ids or globs (default: all)')
    .option('--json', 'print an array of {id, kind, statement, source}')
    .action(async (patterns: string[], { json }: { json?: boolean }) => {
      const { selectProperties } = await import('../../properties/registry.js');
      const entries = selectProperties(patterns).map(({ id, kind, statement, source }) => ({
        id,
        kind,
        statement,
        source,
      }));
      if (json) return printJson(entries);
      const width = Math.max(...entries.map(({ id }) => id.length));
      const room = process.stdout.isTTY ? process.stdout.columns || Infinity : Infinity;
      for (const { id, kind, statement } of entries) {
        const line = `${id.padEnd(width)}  ${kind.padEnd(9)}  ${statement}`;
        print(`${line.length > room ? `${line.slice(0, room - 3)}...` : line}\n`);
      }
    });
}
