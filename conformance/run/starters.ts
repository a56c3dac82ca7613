// The adapters that `init` writes, by language.
import { parse } from 'node:path';

export interface Starter {
  /** In conformance/adapters/templates. */
  template: string;
  /** The name that it gets in a folder. Default: that of the template. */
  file?: string;
  /** Each file takes the place of the line that loads it, so that one file is enough. */
  helpers: Record<string, RegExp>;
  /** A pytest file goes beside it. */
  pytest?: boolean;
  /** The commands that check the adapter. */
  check(path: string): string[][];
}

const run = (...command: string[]) => [['wavecheck', 'run', '--', ...command]];

/** For a runtime that loads or compiles for seconds before it answers. */
const runPatiently = (...command: string[]) => [['wavecheck', 'run', '--timeout', '60', '--', ...command]];

function compileAndRun(path: string): string[][] {
  const { dir, name, ext } = parse(path);
  const program = `${dir || '.'}/${name}${ext ? '' : '.out'}`;
  return [['cc', '-o', program, ...(ext === '.c' ? [] : ['-x', 'c']), path, '-lm'], ...run(program)];
}

const PYTHON_LOOP = { 'serve.py': /^from serve .*\n/m };

export const STARTERS = new Map(
  Object.entries<Starter>({
    python: {
      template: 'adapter.py',
      helpers: PYTHON_LOOP,
      pytest: true,
      check: (path) => run('python3', path),
    },
    pytorch: {
      template: 'adapter_torch.py',
      file: 'adapter.py',
      helpers: { ...PYTHON_LOOP, 'torch_tensors.py': /^from torch_tensors .*\n/m },
      pytest: true,
      check: (path) => runPatiently('python3', path),
    },
    javascript: {
      template: 'adapter.mjs',
      helpers: { 'serve.js': /^import \{ serve .*\n/m },
      check: (path) => run('node', path),
    },
    c: { template: 'adapter.c', helpers: { 'serve.h': /^#include ".*\n/m }, check: compileAndRun },
    r: {
      template: 'adapter.R',
      helpers: { 'serve.R': /^source\(.*\n/m },
      check: (path) => run('Rscript', path),
    },
    java: {
      template: 'Adapter.java',
      helpers: { 'Serve.java': /^\/\/ Compile with .*\n/m },
      check: (path) => runPatiently('java', ...(path.endsWith('.java') ? [] : ['--source', '17']), path),
    },
    octave: {
      template: 'adapter.m',
      helpers: { 'serve.m': /^source\(.*\n/m },
      check: (path) => runPatiently('octave-cli', '--quiet', path),
    },
    julia: {
      template: 'adapter.jl',
      helpers: { 'serve.jl': /^include\(.*\n/m },
      check: (path) => runPatiently('julia', path),
    },
  }),
);
