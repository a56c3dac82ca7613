import type { Command } from 'commander';
import { statSync } from 'node:fs';
import { WavecheckError } from '../src/errors.js';

function identityOf(path: string): string | undefined {
  try {
    const stats = statSync(path, { bigint: true });
    return stats.isFile() ? `${stats.dev} ${stats.ino}` : undefined;
  } catch {
    return undefined;
  }
}

/** There is something to read, and no flag that names a file to write names an input. */
export function requireInputs(files: readonly string[], command: Command): void {
  if (files.length === 0 && process.stdin.isTTY) {
    throw new WavecheckError(
      'name a coefficient file before the flags, or pipe one in: `wavecheck check FILE`.',
    );
  }
  const inputs = new Set(files.flatMap((file) => identityOf(file) ?? []));
  for (const option of command.options.filter(({ flags }) => flags.endsWith('<file>'))) {
    const path = command.getOptionValue(option.attributeName()) as string | undefined;
    if (path !== undefined && inputs.has(identityOf(path) ?? '')) {
      throw new WavecheckError(`${option.long} would write over the input ${path}. Name another file.`);
    }
  }
}
