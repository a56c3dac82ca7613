// Stores the Sobolev exponents of the catalogue. Run: npx tsx scripts/smoothness.ts
import { writeFileSync } from 'node:fs';
import { CATALOGUE_NAMES } from '../src/catalogue/catalogue.js';
import { catalogueSmoothness } from '../src/diagnosis/smoothness.js';

const lines = CATALOGUE_NAMES.map(
  (name) =>
    `  ${name.includes('.') ? `'${name}'` : name}: [${catalogueSmoothness(name).map(String).join(', ')}],\n`,
);

writeFileSync(
  new URL('../src/diagnosis/smoothness.generated.ts', import.meta.url),
  `// Written by scripts/smoothness.ts. Do not edit.
export const SMOOTHNESS: Readonly<Record<string, readonly (number | undefined)[]>> = {\n${lines.join('')}};\n`,
);
