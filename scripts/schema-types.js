// Derives src/documents.generated.ts from the schemas in spec/, so that types and validation cannot drift.
// Every schema and subschema with a `title` becomes an exported type of that name.
import { compile } from 'json-schema-to-typescript';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';

const target = 'src/documents.generated.ts';

/** @param {string} file */
function everyDefinition(file) {
  const { title, $defs = {} } = JSON.parse(readFileSync(`spec/${file}`, 'utf8'));
  const titled = Object.keys($defs).filter((name) => $defs[name].title);
  return [...(title ? [file] : []), ...titled.map((name) => `${file}#/$defs/${name}`)];
}

const references = readdirSync('spec')
  .filter((file) => file.endsWith('.schema.json'))
  .sort()
  .flatMap(everyDefinition);

const source = await compile({ anyOf: references.map(($ref) => ({ $ref })) }, 'AnyDocument', {
  cwd: 'spec',
  bannerComment: '// Generated from spec/ by scripts/schema-types.js. Do not edit.',
  additionalProperties: false,
  ignoreMinAndMaxItems: true,
  format: false,
});
if (!existsSync(target) || readFileSync(target, 'utf8') !== source) writeFileSync(target, source);
