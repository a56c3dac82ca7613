import type { Command } from 'commander';
import { readdirSync } from 'node:fs';

const files = readdirSync(new URL('.', import.meta.url)).filter((file) =>
  /^(?!index)[a-z]+\.[jt]s$/.test(file),
);

export const commands = await Promise.all(
  files.map(async (file) => ((await import(`./${file}`)) as { register(program: Command): void }).register),
);
