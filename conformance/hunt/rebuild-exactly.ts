// The conjecture as a proof runs it. It keeps its own code and the finite formulas of wavecheck. Every other function
// is handed to the runtime, which has a rigorous version or stops.
import type { Plugin } from 'esbuild';
import * as fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Provable } from '../../properties/hunt/proof/prove.js';
import { packageFile } from '../../readers/package-files.js';
import { NoEnclosure } from '../../src/intervals/interval.js';
import { bundle, entryOf, FAST_CHECK, type Source } from './bundle.js';
import { hasShortcuts, isExactModule } from './exact-modules.js';
import { instrument, type Origin, RUNTIME } from './instrument.js';

const DIST = packageFile('dist');
const fromDist = (file: string): string => relative(DIST, file).replaceAll(sep, '/');

/** A module with the same names. Its plain constants stay as they are. */
async function standInFor(url: string, replace: (name: string, value: unknown) => string): Promise<string> {
  return Object.entries(await import(url))
    .map(([name, value]) => `const $${name} = ${replace(name, value)}; export { $${name} as ${name} };`)
    .join('\n');
}

const isPlain = (value: unknown): boolean =>
  typeof value === 'object' && value !== null
    ? [Object.prototype, Array.prototype].includes(Object.getPrototypeOf(value)) &&
      Object.values(value).every(isPlain)
    : Number.isFinite(value) || ['string', 'boolean'].includes(typeof value);

const replaced = (name: string, value: unknown, module = ''): string =>
  isPlain(value) ? JSON.stringify(value) : `/* @__PURE__ */ ${RUNTIME}.replaced('${name}', '${module}')`;

function inert(name: string): string {
  if (name === 'pre') return '$pre';
  return ['sample', 'check'].includes(name)
    ? replaced(name, undefined)
    : `/* @__PURE__ */ ${RUNTIME}.inert(${name === 'default' ? '{ pre: $pre }' : ''})`;
}

async function contentsOf(file: string): Promise<string | undefined> {
  const [folder, ...rest] = fromDist(file).split('/');
  const [path, url] = [rest.join('/'), pathToFileURL(file).href];
  if (folder === 'generators') return standInFor(url, inert);
  if (folder === 'properties' && path === 'index.js') return 'export const conjecture = (claim) => claim;';
  if (folder !== 'src' || path === 'index.js') return undefined;
  if (!isExactModule(path))
    return standInFor(url, (name, value) => replaced(name, value, path.replace(/\.js$/, '')));
  if (path !== 'steffen/householder.js') return undefined;
  return `${readFileSync(file, 'utf8')}\nconstructSteffen = ${RUNTIME}.withFirstRule(constructSteffen);`;
}

const ENTRY_POINTS: Record<string, string> = {
  wavecheck: 'src/index.js',
  'wavecheck/generators': 'generators/index.js',
  'wavecheck/properties': 'properties/index.js',
};

/** `foreign` gets the name of each other package that is imported. */
const standIns = (foreign: string[]): Plugin => ({
  name: 'stand-ins',
  setup(builder) {
    builder.onResolve({ filter: /^[^.]/ }, ({ path }) => {
      if (path === 'fast-check') return { path, namespace: 'inert' };
      if (Object.hasOwn(ENTRY_POINTS, path)) return { path: join(DIST, ENTRY_POINTS[path]) };
      if (path.startsWith(DIST)) return { path };
      foreign.push(path);
      return { path, external: true };
    });
    builder.onLoad({ filter: /./, namespace: 'inert' }, async () => ({
      contents: await standInFor(pathToFileURL(FAST_CHECK).href, inert),
    }));
    builder.onLoad({ filter: /\.js$/, namespace: 'file' }, async ({ path }) => {
      const contents = await contentsOf(path);
      return contents === undefined ? undefined : { contents };
    });
  },
});

export async function rebuildExactly<Export>(source: Source): Promise<Provable<Export>> {
  const foreign: string[] = [];
  const options = { ...entryOf({ ...source, map: undefined }), plugins: [standIns(foreign)] };
  const { text } = await bundle(source.file, { ...options, format: 'cjs' });
  if (foreign.length > 0) throw new NoEnclosure(`the package \`${foreign[0]}\` has no enclosure`);
  function originOf(path: string): Origin {
    const module = fromDist(join(dirname(source.file), path));
    return module.startsWith('src/') && hasShortcuts(module.slice('src/'.length)) ? 'shortcuts' : 'library';
  }
  const code = instrument(text, originOf, { guarded: true });
  const start = new Function(RUNTIME, '$pre', 'module', `'use strict';${code}`);
  return (runtime) => {
    const module = { exports: {} as { default: Export } };
    start(runtime, fc.pre, module);
    return module.exports.default;
  };
}
