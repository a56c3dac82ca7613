import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import { builtinModules } from 'node:module';
import tseslint from 'typescript-eslint';

/** A layer may import only from the layers before it. */
const layers = ['src', 'generators', 'properties', 'readers', 'reports', 'conformance', 'cli'];
const portable = ['src', 'generators'];

const layerRules = layers.map((layer, position) => ({
  files: [`${layer}/**/*.ts`],
  ignores: ['**/*.test.ts'],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        paths: [
          {
            name: 'ml-matrix',
            importNames: [
              'EigenvalueDecomposition',
              'EVD',
              'SingularValueDecomposition',
              'SVD',
              'pseudoInverse',
            ],
            message: 'Its iteration has no bound. Use src/linalg/.',
          },
        ],
        patterns: [
          {
            regex: `^(\\.\\./)+(${[...layers.slice(position + 1), 'testing', 'scripts', 'bench'].join('|')})/`,
            message: `Imports follow the order ${layers.join(' < ')}.`,
          },
          ...(portable.includes(layer)
            ? [
                {
                  regex: `^(node:.*|${builtinModules.join('|')})$`,
                  message: `${layer}/ must load in a browser.`,
                },
              ]
            : []),
          ...(layer === 'src'
            ? [{ regex: '^fast-check$', message: 'Randomness belongs in generators/.' }]
            : []),
        ],
      },
    ],
    ...(portable.includes(layer) && { 'no-restricted-globals': ['error', 'process', 'Buffer', 'console'] }),
  },
}));

export default defineConfig(
  { ignores: ['api', 'dist', 'coverage', '.stryker-tmp', '**/fixtures', '**/*.generated.ts'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ['**/*.ts'], extends: [tseslint.configs.strict] },
  {
    rules: {
      eqeqeq: 'error',
      'max-lines': ['error', { max: 300, skipComments: true, skipBlankLines: true }],
    },
  },
  layerRules,
  {
    files: layers.map((layer) => `${layer}/**/*.ts`),
    ignores: ['**/*.test.ts', 'reports/terminal.ts'],
    rules: {
      'no-console': 'error',
      'no-restricted-syntax': [
        'error',
        {
          selector: "MemberExpression[property.name='write'][object.property.name=/^std(out|err)$/]",
          message: 'Write through reports/terminal.ts, which makes foreign text safe.',
        },
        {
          selector: "ImportDeclaration[source.value='fast-check'] > ImportDefaultSpecifier",
          message: 'fast-check 5 has no default export. Write `import * as fc`.',
        },
        {
          selector: "MemberExpression[object.name='fc'][property.name=/^(sample|assert|check|[sS]tream)$/]",
          message: 'This differs in fast-check 5. Use generators/sample.ts or generators/shrinks.ts.',
        },
      ],
    },
  },
);
