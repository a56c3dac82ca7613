// A conjecture file becomes one module without types, which is also what a saved counterexample holds. Linking then
// points its imports at this copy of wavecheck, so the file may lie anywhere.
import { build, type BuildFailure, type BuildOptions, type Plugin, stop } from 'esbuild';
import { statSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { fileError } from '../../readers/files.js';
import { packageFile } from '../../readers/package-files.js';
import { messageOf, WavecheckError } from '../../src/errors.js';

/** A conjecture's module, and the absolute path of the file that it came from. */
export interface Source {
  file: string;
  text: string;
  map?: string;
  inputs?: string[];
}

export interface Linked extends Source {
  /** A module that imports by URL, and its source map. */
  linked: { text: string; map: string };
}

export const OWN_PACKAGES = /^(wavecheck|fast-check)(\/|$)/;

/** The path as the user would give it. */
export function shownPath(file: string): string {
  const near = relative('.', file);
  return near.length < file.length ? near : file;
}

interface Bundled {
  text: string;
  map: string;
  /** The files that went into it, if `metafile` asks for them. */
  inputs?: string[];
}

/** Builds in memory, in the folder of a file, which need not exist any more. */
export async function bundle(file: string, options: BuildOptions): Promise<Bundled> {
  try {
    const { outputFiles = [], metafile } = await build({
      ...{ bundle: true, write: false, format: 'esm', platform: 'node', target: 'node20', conditions: [] },
      ...{ absWorkingDir: dirname(file), outfile: 'bundled.js', sourcesContent: false, logLevel: 'silent' },
      ...options,
    });
    const output = (ending: string) => outputFiles.find(({ path }) => path.endsWith(ending))?.text ?? '';
    const inputs = metafile && Object.keys(metafile.inputs).map((path) => resolve(dirname(file), path));
    return { text: output('.js'), map: output('.map'), inputs };
  } catch (error) {
    const [first] = (error as BuildFailure).errors ?? [];
    const at = first?.location;
    const place =
      at && !options.stdin ? `${shownPath(join(dirname(file), at.file))}:${at.line}` : shownPath(file);
    throw new WavecheckError(`cannot load ${place}: ${first?.text ?? messageOf(error)}.`);
  } finally {
    await stop();
  }
}

export async function readSource(path: string): Promise<Source> {
  const file = resolve(path);
  try {
    const stats = statSync(file);
    if (stats.isDirectory()) throw Object.assign(new Error(), { code: 'EISDIR' });
    if (!stats.isFile()) throw new Error('it is a pipe or a device. Save the conjecture in a file');
  } catch (error) {
    throw fileError('read', path, error);
  }
  if (!/\.m?[jt]s$/.test(file)) {
    const advice = file.endsWith('.json') ? '`wavecheck replay` takes a saved counterexample' : 'Rename it';
    throw new WavecheckError(
      `${path} is no conjecture: its name must end in .ts, .mts, .js or .mjs. ${advice}.`,
    );
  }
  const entryPoints = [`./${basename(file)}`];
  return {
    file,
    ...(await bundle(file, { entryPoints, packages: 'external', sourcemap: 'external', metafile: true })),
  };
}

/** The file of a conjecture, and the user's own files that it imports, as far as it loads. */
export const sourceFiles = (path: string): Promise<string[]> =>
  readSource(path).then(
    ({ inputs = [] }) => [...inputs.map(shownPath), path],
    () => [path],
  );

/** Loading the registry takes longer than most hunts, so a file that needs only `conjecture` is spared it. */
const needsRegistry = (text: string): boolean =>
  /["']wavecheck\/properties["']/.test(text.replace(/^import \{ conjecture( as \w+)? \} from .*$/gm, ''));

export const FAST_CHECK = packageFile('dist/properties/hunt/fast-check.js');

function moduleFor(name: string, text: string): string {
  if (name === 'fast-check') return FAST_CHECK;
  return name === 'wavecheck/properties' && !needsRegistry(text)
    ? './dist/properties/hunt/conjecture.js'
    : name;
}

/** Finds each package that the conjecture imports. Those for which `stayOutside` is true are imported by URL. */
export const packageResolver = ({ file, text }: Source, stayOutside: (name: string) => boolean): Plugin => ({
  name: 'packages',
  setup(builder) {
    builder.onResolve({ filter: /^[^.]/ }, async ({ path: name, kind, importer, pluginData }) => {
      if (pluginData || !importer.endsWith('<stdin>')) return undefined;
      if (isBuiltin(name)) return { path: name, external: true };
      const isOwn = OWN_PACKAGES.test(name);
      const { path, errors } = await builder.resolve(moduleFor(name, text), {
        kind,
        resolveDir: isOwn ? packageFile() : dirname(file),
        pluginData: true,
      });
      if (errors.length === 0)
        return stayOutside(name) ? { path: pathToFileURL(path).href, external: true } : { path };
      const advice = isOwn ? 'docs/api.md lists the entry points' : 'Install it beside the conjecture';
      return { errors: [{ text: `there is no package ${JSON.stringify(name)}. ${advice}` }] };
    });
  },
});

/** The options that make a source the entry point, and let it find the files that lie beside it. */
export const entryOf = ({ file, text, map }: Source): BuildOptions => ({
  stdin: {
    contents: map
      ? `${text}\n//# sourceMappingURL=data:application/json;base64,${Buffer.from(map).toString('base64')}`
      : text,
    resolveDir: dirname(file),
  },
  define: {
    'import.meta.url': JSON.stringify(pathToFileURL(file).href),
    'import.meta.dirname': JSON.stringify(dirname(file)),
    'import.meta.filename': JSON.stringify(file),
  },
});

export async function link(source: Source): Promise<Linked> {
  const plugins = [packageResolver(source, () => true)];
  return {
    ...source,
    linked: await bundle(source.file, { ...entryOf(source), sourcemap: 'external', plugins }),
  };
}
