import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from './cli.js';

interface Parts {
  /** Default: `real()`. */
  generator?: string;
  /** The rest of the object. It starts on line 3. */
  fields: string;
}

export const conjectureText = ({ generator = 'real()', fields }: Parts): string =>
  `import fc from 'fast-check'; import { real } from 'wavecheck/generators';\nexport default { generator: ${generator},\n${fields} };\n`;

/** Writes a conjecture into an empty folder, where nothing is installed, and gives its path. */
export function conjectureFile(content: string | Parts, name = 'claim.ts'): string {
  const path = join(scratchFolder(), name);
  writeFileSync(path, typeof content === 'string' ? content : conjectureText(content));
  return path;
}
