import type { Plugin } from 'esbuild';
import { isBuiltin } from 'node:module';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Conjecture } from '../../properties/hunt/conjecture.js';
import type { Rebuilt } from '../../properties/hunt/precision/confirm.js';
import { packageFile } from '../../readers/package-files.js';
import { WavecheckError } from '../../src/errors.js';
import * as doubts from '../../src/verdict/doubt.js';
import { bundle, entryOf, OWN_PACKAGES, packageResolver, type Source } from './bundle.js';
import { instrument, type Origin, RUNTIME } from './instrument.js';

/**
 * Regular filters are solved in extended precision already, and then rounded like any table. Doubts must reach the
 * listener outside.
 */
const DOUBTS = packageFile('dist/src/verdict/doubt.js');
const KEPT_OUTSIDE = [packageFile('dist/src/steffen/regular.js'), DOUBTS];

const keptOutside: Plugin = {
  name: 'kept outside',
  setup(builder) {
    builder.onResolve({ filter: /^\..*\/(regular|doubt)\.js$/ }, ({ path, resolveDir }) =>
      KEPT_OUTSIDE.includes(join(resolveDir, path))
        ? { path: pathToFileURL(join(resolveDir, path)).href, external: true, sideEffects: false }
        : undefined,
    );
  },
};

/**
 * The conjecture with the mathematics and the other packages that it imports, ready to run in any arithmetic.
 * Generators stay outside, since the input is given.
 */
export async function rebuild(source: Source): Promise<Rebuilt> {
  const plugins = [
    keptOutside,
    packageResolver(source, (name) => name !== 'wavecheck' && OWN_PACKAGES.test(name)),
  ];
  const options = { ...entryOf({ ...source, map: undefined }), plugins, format: 'cjs' as const };
  const { text } = await bundle(source.file, options).catch((error: Error) => {
    throw /top-level await/i.test(error.message)
      ? new WavecheckError('the file has an `await` at its top level')
      : error;
  });
  function originOf(path: string): Origin {
    if (path.endsWith('<stdin>')) return 'own';
    const isPrecise = join(dirname(source.file), path).startsWith(packageFile('dist', 'src', 'precision'));
    return isPrecise || path.includes('@yaffle/bigdecimal') ? 'untouched' : 'library';
  }
  const modules = new Map<string, object>();
  for (const [, name] of text.matchAll(/\brequire\("([^"]+)"\)/g)) {
    if (!isBuiltin(name) && !name.startsWith('file:')) continue;
    const module = name === pathToFileURL(DOUBTS).href ? doubts : await import(name);
    modules.set(name, isBuiltin(name) ? module.default : { __esModule: true, ...module });
  }
  const start = new Function(RUNTIME, 'require', 'module', `'use strict';${instrument(text, originOf)}`);
  return (runtime) => {
    const module = { exports: {} as { default: Conjecture } };
    start(runtime, (name: string) => modules.get(name), module);
    return module.exports.default;
  };
}
