// Solves every wavelet of the catalogue and stores its rounded taps. Run: npx tsx scripts/catalogue.ts
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';
import { DEFINITIONS } from '../src/catalogue/definitions.js';
import { solveLowPasses } from '../src/catalogue/solve.js';
import { toDouble } from '../src/precision/big.js';

const filepath = fileURLToPath(new URL('../src/catalogue/low-passes.generated.ts', import.meta.url));
const entries = [...DEFINITIONS].map(([name, definition]) => [
  name,
  solveLowPasses(definition, 17).map((taps) => taps.map(toDouble)),
]);
const source = `// Written by scripts/catalogue.ts from definitions.ts. Do not edit.
export const LOW_PASSES: Readonly<Record<string, readonly (readonly number[])[]>> = ${JSON.stringify(Object.fromEntries(entries))};`;

writeFileSync(filepath, await format(source, { ...(await resolveConfig(filepath)), filepath }));
