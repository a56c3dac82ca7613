import { packageFile } from '../../readers/package-files.js';
import { compileGsl, compileWaili } from './compile.js';
import { findPackage, findPython, findRscript } from './runtimes.js';

export interface RuntimeOptions {
  /** The Python for a bundled adapter. Default: WAVECHECK_PYTHON, or the first that can import the library. */
  python?: string;
}

/**
 * Gives the command that starts an adapter, or says what to install. The user's start-up files run once, to tell where
 * the libraries are, and the adapter runs without them.
 */
type Bundled = (options: RuntimeOptions) => string[];

const file = (name: string) => packageFile('conformance', 'adapters', name);

const python =
  (script: string, modules: string, install: string): Bundled =>
  // -B: the package's own folder gets no byte code.
  (options) => {
    const { program, path } = findPython(modules, install, options.python);
    return [program, '-S', '-B', file('start.py'), path, file(script)];
  };

const npm =
  (name: string): Bundled =>
  () => [process.execPath, file(`${name}.js`), ...findPackage(name)];

const r =
  (script: string): Bundled =>
  () => {
    const { program, libraries } = findRscript();
    return [program, '--vanilla', file(script), file('serve.R'), ...libraries];
  };

export const BUNDLED = new Map<string, Bundled>([
  ['pywt', python('pywavelets.py', 'pywt', '`pip install PyWavelets`, or on Debian python3-pywt')],
  ['dtcwt', python('dual_tree.py', 'dtcwt', '`pip install dtcwt`, or on Debian python3-dtcwt')],
  ['numpy', python('papers.py', 'numpy, scipy', '`pip install scipy`, or on Debian python3-scipy')],
  ['discrete-wavelets', npm('discrete-wavelets')],
  ['wasmlets', npm('wasmlets')],
  ['gsl', () => [compileGsl([file('gsl.c'), file('serve.h')])]],
  ['waili', () => [compileWaili([file('waili.cpp'), file('serve.h')])]],
  ['waveslim', r('waveslim.R')],
  ['wavethresh', r('wavethresh.R')],
]);
