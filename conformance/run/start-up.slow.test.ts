import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runProgram, scratchFolder, wavecheck } from '../../testing/cli.js';
import { requires } from '../../testing/requires.js';

const reportOf = async (parameters, options) => {
  const { stdout, stderr } = await wavecheck(
    ['run', '--json', '--seed=1', '--workers=1', ...parameters],
    options,
  );
  expect(stderr).toBe('');
  return JSON.parse(stdout);
};

/** Enough to send and receive taps, signals and lists of bands. */
const SOME = '--properties=filter.*,transform.filters,transform.reconstruction';

const GREETING =
  'cat("Hello\\n{ and welcome")\noptions(OutDec = ",", digits = 3, warn = 2, scipen = -5)\n.First <- function() cat("Again")\n.Last <- function() cat("Bye\\n")\n';

test.for(['waveslim', 'wavethresh'])('no profile changes a result of %s', async (name, context) => {
  requires(context, name);
  const cwd = scratchFolder();
  const parameters = [name, `--wavelets=${name === 'waveslim' ? 'd4' : 'DaubExPhase.2'}`, SOME];
  const clean = await reportOf(parameters, { cwd });
  writeFileSync(join(cwd, '.Rprofile'), `${GREETING}rev <- identity\n`);
  expect(await reportOf(parameters, { cwd })).toEqual(clean);
  writeFileSync(join(cwd, '.Rprofile'), 'stop("broken")\n');
  expect(await reportOf(parameters, { cwd })).toEqual(clean);
});

test.for(['.Rprofile', '.Renviron'])('a library that %s names is used', async (file, context) => {
  requires(context, 'waveslim');
  const cwd = scratchFolder();
  const copy = `file.copy(find.package("waveslim"), "own", recursive = TRUE); path <- "own/waveslim/Meta/package.rds"
    info <- readRDS(path); info$DESCRIPTION["Version"] <- "9.9"; saveRDS(info, path)`;
  mkdirSync(join(cwd, 'own'));
  await runProgram('Rscript', ['-e', copy], { cwd });
  writeFileSync(join(cwd, file), file === '.Rprofile' ? `${GREETING}.libPaths("own")\n` : 'R_LIBS=own\n');
  const { implementation } = await reportOf(['waveslim', '--wavelets=haar', '--properties=filter.*'], {
    cwd,
  });
  expect(implementation.version).toBe('9.9');
});

test('the R adapter of init works under a profile', async (context) => {
  requires(context, 'r');
  const cwd = scratchFolder();
  await wavecheck(['init', 'r'], { cwd });
  const clean = await reportOf(['--', 'Rscript', 'adapter.R'], { cwd });
  writeFileSync(join(cwd, '.Rprofile'), GREETING);
  expect(await reportOf(['--', 'Rscript', 'adapter.R'], { cwd })).toEqual({ ...clean, verdict: 'pass' });
});

test('sitecustomize changes no result of PyWavelets, and the paths that it adds work', async (context) => {
  requires(context, 'pywt');
  const cwd = scratchFolder();
  const parameters = ['pywt', '--wavelets=db2', SOME];
  const clean = await reportOf(parameters, { cwd });
  mkdirSync(join(cwd, 'own', 'PyWavelets-9.9.dist-info'), { recursive: true });
  writeFileSync(join(cwd, 'own', 'PyWavelets-9.9.dist-info', 'METADATA'), 'Name: PyWavelets\nVersion: 9.9\n');
  const code = `import sys, pywt\nprint("Hello", flush=True)\npywt.dwt = None\nsys.path.insert(0, ${JSON.stringify(join(cwd, 'own'))})\n`;
  writeFileSync(join(cwd, 'sitecustomize.py'), code);
  const { results, implementation } = await reportOf(parameters, { cwd, env: { PYTHONPATH: cwd } });
  expect(results).toEqual(clean.results);
  expect(implementation.version).toBe('9.9');
});

test('text before the reply to hello is an error, unless that reply asks to skip it', async () => {
  const cwd = scratchFolder();
  await wavecheck(['init', 'javascript'], { cwd });
  cpSync(join(cwd, 'adapter.mjs'), join(cwd, 'strict.mjs'));
  await runProgram('sed', ['-i', 's/startupOutput: true/startupOutput: false/', 'strict.mjs'], { cwd });
  const run = (file) => wavecheck(['run', '--', 'sh', '-c', `echo Hello; exec node ${file}`], { cwd });
  expect((await run('adapter.mjs')).status).toBe(0);
  expect(await run('strict.mjs')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('not JSON on hello: "Hello"'),
  });
});
