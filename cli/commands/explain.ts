import type { Command } from 'commander';
import { print } from '../../reports/terminal.js';
import { printJson } from '../output.js';

export function register(program: Command): void {
  program
    .command('explain')
    .description('show one property in full')
    .argument('<id>', 'a property id from `wavecheck list`')
    .option('--json', 'print it as JSON')
    .action(async (id: string, { json }: { json?: boolean }) => {
      const { findProperty } = await import('../../properties/registry.js');
      const { explain, explanationText } = await import('../../properties/explain.js');
      const explanation = await explain(findProperty(id));
      if (json) printJson(explanation);
      else print(explanationText(explanation));
    });
}
