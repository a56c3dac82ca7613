import { spawnSync } from 'node:child_process';
import type { TestContext } from 'vitest';

const succeeds = (command: string, parameters: string[], input?: string): boolean =>
  spawnSync(command, parameters, { input, stdio: ['pipe', 'ignore', 'ignore'] }).status === 0;

const first = (commands: (string | undefined)[], parameters: string[], input?: string): string | undefined =>
  commands.find((command) => command !== undefined && succeeds(command, parameters, input));

const python = (modules: string) => () =>
  first([process.env.WAVECHECK_PYTHON, 'python3', '/usr/bin/python3', 'python'], ['-c', `import ${modules}`]);

const r = (library: string) => () => first(['Rscript'], ['-e', `library(jsonlite); library(${library})`]);

const node = (major: string, variable: string) => () =>
  first(
    [process.env[`WAVECHECK_${variable}_NODE`], process.execPath],
    ['--eval', `assert(parseInt(process.versions.node) ${major})`],
  );

const TOOLS = {
  python: { find: python('json'), install: 'python3' },
  pywt: { find: python('pywt'), install: 'python3-pywt' },
  'current-pywt': {
    find: () => first([process.env.WAVECHECK_CURRENT_PYTHON], ['-c', 'import pywt']),
    advice: 'set WAVECHECK_CURRENT_PYTHON to a Python with PyWavelets 1.10',
  },
  'node-20': { find: node('=== 20', 'OLDEST'), advice: 'set WAVECHECK_OLDEST_NODE to a Node 20' },
  'current-node': {
    find: node('>= 24', 'CURRENT'),
    advice: 'set WAVECHECK_CURRENT_NODE to a Node 24 or later',
  },
  pnpm: {
    find: () => first([process.env.WAVECHECK_PNPM], ['--version']),
    advice: 'set WAVECHECK_PNPM to a pnpm 12',
  },
  scipy: { find: python('scipy'), install: 'python3-scipy' },
  mpmath: { find: python('mpmath'), install: 'python3-mpmath' },
  hypothesis: { find: python('hypothesis, scipy'), install: 'python3-hypothesis python3-scipy' },
  parallel: { find: () => first(['parallel'], ['--version']), install: 'parallel' },
  cc: { find: () => first(['cc'], ['--version']), install: 'gcc' },
  gsl: {
    find: () => first(['cc'], ['-E', '-x', 'c', '-'], '#include <gsl/gsl_wavelet.h>\n'),
    install: 'gcc libgsl-dev',
  },
  dtcwt: { find: python('dtcwt'), install: 'python3-dtcwt' },
  waili: {
    find: () => first(['c++'], ['-E', '-x', 'c++', '-'], '#include <waili/Channel.h>\n'),
    install: 'g++ libwaili-dev',
  },
  openjpeg: { find: () => first(['sh'], ['-c', 'command -v opj_compress']), install: 'libopenjp2-tools' },
  r: { find: r('base'), install: 'r-base-core r-cran-jsonlite' },
  waveslim: { find: r('waveslim'), install: 'r-cran-waveslim r-cran-jsonlite' },
  wavethresh: { find: r('wavethresh'), install: 'r-cran-wavethresh r-cran-jsonlite' },
  pytest: { find: python('pytest'), install: 'python3-pytest' },
  torch: { find: python('torch, numpy'), install: 'python3-torch', optional: true },
  java: { find: () => first(['javac'], ['--version']), install: 'default-jdk-headless', optional: true },
  octave: { find: () => first(['octave-cli'], ['--version']), install: 'octave', optional: true },
  julia: {
    find: () => first([process.env.WAVECHECK_JULIA, 'julia'], ['--version']),
    advice: 'put julia on the PATH, or set WAVECHECK_JULIA to it',
    optional: true,
  },
  chromium: {
    find: () =>
      first([process.env.WAVECHECK_CHROMIUM, 'chromium', 'chromium-browser', 'google-chrome'], ['--version']),
    install: 'chromium',
  },
};

const found = new Map<string, string | undefined>();

/**
 * The command that runs a tool. Where the tool is absent the test is skipped with a printed reason, or fails
 * if WAVECHECK_NO_SKIPS is set. An `optional` tool is too large for CI to insist on, and always skips.
 */
export function requires(context: TestContext, tool: keyof typeof TOOLS): string {
  if (!found.has(tool)) found.set(tool, TOOLS[tool].find());
  const command = found.get(tool);
  if (command) return command;
  const entry = TOOLS[tool];
  const reason = `needs ${tool} (${'advice' in entry ? entry.advice : `on Debian: apt-get install ${entry.install}`})`;
  if (process.env.WAVECHECK_NO_SKIPS && !('optional' in entry)) throw new Error(reason);
  process.stderr.write(`skipped "${context.task.name}": ${reason}\n`);
  return context.skip(reason);
}
