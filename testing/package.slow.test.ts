// The package as users get it. It is built from a commit of the working tree, as an install from git does it,
// and installed in empty folders.
import { build } from 'esbuild';
import { cpSync, existsSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire, isBuiltin } from 'node:module';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { packageFile } from '../readers/package-files.js';
import * as generators from '../generators/index.js';
import * as mathematics from '../src/index.js';
import { chromiumPage } from './chromium.js';
import { runProgram } from './cli.js';
import { requires } from './requires.js';

const manifest = JSON.parse(readFileSync(packageFile('package.json'), 'utf8'));
const root = mkdtempSync(join(tmpdir(), 'wavecheck-package-'));
const source = join(root, 'source');
const unpacked = join(root, 'package');
const tarball = join(root, `wavecheck-${manifest.version}.tgz`);
let shipped;

// `npm test` describes this repository in variables that another npm would take for its own settings.
const env = Object.fromEntries(
  Object.keys(process.env)
    .filter((name) => /^(npm_(package|lifecycle|config_local_prefix)|VITEST|NODE_ENV)/.test(name))
    .map((name) => [name, undefined]),
);

async function expectSuccess(running) {
  const { status, stdout, stderr } = await running;
  expect(status, `${stdout}${stderr}`).toBe(0);
  return stdout;
}

const succeed = (cwd, command, ...parameters) => expectSuccess(runProgram(command, parameters, { cwd, env }));

/** pnpm wants each build script allowed. */
const ADD = {
  npm: ['install', '--prefer-offline', '--no-audit', '--no-fund'],
  pnpm: ['add', '--prefer-offline', '--allow-build=esbuild'],
};

/** An empty project, whose commands run under one package manager and one Node. */
function projectOf(context, manager, node) {
  const folder = mkdtempSync(join(root, `${manager}-`));
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  const program = manager === 'npm' ? manager : requires(context, manager);
  const PATH = [dirname(requires(context, node)), process.env.PATH].join(delimiter);
  const run = (command, ...words) => runProgram(command, words, { cwd: folder, env: { ...env, PATH } });
  const exec = (name, ...words) => run(join(folder, 'node_modules/.bin', name), ...words);
  return {
    ...{ folder, run, exec },
    add: (...packages) => expectSuccess(run(program, ...ADD[manager], ...packages)),
    async reportOf(...words) {
      const { status, stdout, stderr } = await exec('wavecheck', ...words, '--json');
      expect(stderr).toBe('');
      return { status, ...JSON.parse(stdout) };
    },
  };
}

beforeAll(async () => {
  const files = await succeed(
    packageFile(),
    'git',
    'ls-files',
    '-z',
    '--cached',
    '--others',
    '--exclude-standard',
  );
  for (const file of files.split('\0').filter((name) => name && existsSync(packageFile(name))))
    cpSync(packageFile(file), join(source, file));
  const git = (...words) =>
    succeed(source, 'git', '-c', 'user.name=test', '-c', 'user.email=test@localhost', ...words);
  await git('init', '--quiet');
  await git('add', '--all');
  await git('commit', '--quiet', '--no-gpg-sign', '--no-verify', '--message', 'The working tree');
  await succeed(root, 'npm', 'pack', '--prefer-offline', `git+${pathToFileURL(source)}`);
  shipped = (await succeed(root, 'tar', '-xvzf', tarball))
    .trim()
    .split('\n')
    .map((path) => path.replace('package/', ''));
});

afterAll(() => rmSync(root, { recursive: true, force: true }));

test('only what users need is shipped', () => {
  const needed =
    /^(dist\/.*\.(c?js|d\.ts)|(spec|docs|examples|conformance\/adapters)\/.*|package\.json|[A-Z]+\.md|LICENSE)$/;
  expect(shipped.filter((path) => !needed.test(path) || /\.test\.|fixtures|__pycache__/.test(path))).toEqual(
    [],
  );
});

/** What a file loads lazily, through `createRequire`. */
const requiredIn = (file) =>
  [...readFileSync(join(unpacked, file), 'utf8').matchAll(/require(?:\(import\.meta\.url\))?\('([^']+)'\)/gi)]
    .map(([, path]) => path)
    .filter((path) => !path.startsWith('wavecheck/'));

const typesIn = (file) =>
  [...readFileSync(join(unpacked, file), 'utf8').matchAll(/^import .* from '([^']+)';$/gm)].map(
    ([, path]) => ({ file, path }),
  );

test('the dependencies are just the packages that the code and its declarations import', async () => {
  const entryPoints = shipped.filter((path) => /^dist\/.*\.c?js$/.test(path));
  const options = {
    bundle: true,
    external: ['*'],
    format: 'esm',
    platform: 'node',
    write: false,
    metafile: true,
    outdir: 'unwritten',
  };
  const { metafile } = await build({ ...options, absWorkingDir: unpacked, entryPoints, logLevel: 'silent' });
  const imported = Object.entries(metafile.inputs)
    .flatMap(([file, { imports }]) =>
      [...imports.map(({ path }) => path), ...requiredIn(file)].map((path) => ({ file, path })),
    )
    .concat(shipped.filter((path) => path.endsWith('.d.ts')).flatMap(typesIn))
    .filter(
      ({ file, path }) =>
        !path.startsWith('.') && !isBuiltin(path) && !(path === 'vitest' && file.includes('/vitest/')),
    )
    .map(({ path }) => /^(@[^/]+\/)?[^/]+/.exec(path)[0]);
  expect([...new Set(imported)].sort()).toEqual(Object.keys(manifest.dependencies).sort());
});

test('publint and attw find nothing', async () => {
  const tool = (name) => packageFile('node_modules/.bin', name);
  await succeed(root, tool('publint'), 'run', tarball, '--strict');
  await succeed(root, tool('attw'), tarball, '--profile', 'esm-only', '--no-definitely-typed');
});

// It imports fast-check as the conjectures in counterexamples of release 0.1.0 do.
const CONJECTURE = `
import fc from 'fast-check';
import { conjecture } from 'wavecheck/properties';
import { unitaryFilters } from 'wavecheck/generators';

export default conjecture({
  generator: fc.tuple(unitaryFilters({ taps: 6, order: 2 }), fc.nat(5)),
  margin: ([taps, at]: [number[], number]) => 0.7 - taps[at],
});
`;

const VERIFY = ['alpay.{stein,degree}', 'transform.reconstruction'];

/** Threads, shrinking, a proof, and the cases of the laws: all that touches fast-check. */
async function expectCommandsToWork({ folder, reportOf }) {
  const { results } = await reportOf('verify', ...VERIFY, '--runs=5', '--seed=1', '--workers=2');
  expect(results.map(({ outcome }) => outcome)).toEqual(['pass', 'pass', 'pass']);
  writeFileSync(join(folder, 'taps.ts'), CONJECTURE);
  expect(await reportOf('hunt', 'taps.ts', '--seed=1', '--workers=1')).toMatchObject({
    status: 1,
    results: [{ outcome: 'fail', reason: expect.stringContaining('proved') }],
  });
}

const fastCheckOf = (folder) => createRequire(join(realpathSync(folder), 'x.js'))('fast-check/package.json');

const installs = {};

/** A project on Node 20 with nothing but wavecheck. Tests share it. */
function alone(context, manager) {
  const project = projectOf(context, manager, 'node-20');
  return (installs[manager] ??= project.add(tarball).then(() => project));
}

test('npx finds the command', async (context) => {
  const { run } = await alone(context, 'npm');
  // `--no` keeps npx from fetching a program that is not installed.
  expect(await expectSuccess(run('npx', '--no', '--', 'wavecheck', '--version'))).toBe(
    `${manifest.version}\n`,
  );
});

test.for(['npm', 'pnpm'])('installed alone by %s, it works on Node 20', async (manager, context) => {
  const project = await alone(context, manager);
  const { folder, run, reportOf } = project;
  await expectCommandsToWork(project);

  writeFileSync(join(folder, 'taps.txt'), '0.4830 0.8365 0.2241 -0.1294\n');
  expect(await reportOf('check', 'taps.txt')).toMatchObject({
    status: 0,
    subjects: [{ measured: { identifiedAs: 'db2' } }],
  });

  expect(existsSync(join(folder, 'node_modules/vitest'))).toBe(false);
  const imports = ['', '/generators', '/properties', '/conformance'].map(
    (entry) => `import 'wavecheck${entry}';`,
  );
  await expectSuccess(run('node', '--input-type=module', '--eval', imports.join('')));

  requires(context, 'pywt');
  expect(await reportOf('run', 'pywt', '--wavelets=db2', '--properties=filter.*')).toMatchObject({
    status: 0,
    verdict: 'pass',
    implementation: { name: 'PyWavelets' },
  });
});

test('a fast-check that is too new for Node 20, or missing, gets advice', async (context) => {
  const { folder, exec } = projectOf(context, 'npm', 'node-20');
  const modules = join((await alone(context, 'npm')).folder, 'node_modules');
  cpSync(modules, join(folder, 'node_modules'), { recursive: true, verbatimSymlinks: true });
  const home = join(folder, 'node_modules/fast-check');
  const advised = (words) => ({ status: 2, stderr: expect.stringMatching(`${words}.*Add fast-check@4`) });
  // How version 5 fails as it loads.
  writeFileSync(join(home, 'lib/fast-check.js'), 'Iterator.from([]);', { flag: 'a' });
  expect(await exec('wavecheck', 'list')).toMatchObject(advised('needs Node 22'));
  rmSync(home, { recursive: true });
  expect(await exec('wavecheck', 'list')).toMatchObject(advised('is not installed'));
});

test.for([
  ['npm', 'node-20', '4', '4.6.0'],
  ['pnpm', 'node-20', '4', '4'],
  ['npm', 'current-node', '5', '5'],
  ['pnpm', 'current-node', '5', '5'],
])(
  '%s on %s: it fits a project with vitest %s and fast-check %s',
  async ([manager, node, vitest, fastCheck], context) => {
    const project = projectOf(context, manager, node);
    const { folder, add, exec } = project;
    cpSync(packageFile('testing/fixtures/consumer'), folder, { recursive: true });
    const types = [
      `typescript@${manifest.devDependencies.typescript}`,
      `@types/node@${node === 'node-20' ? 20 : 24}`,
    ];
    await add(tarball, `vitest@${vitest}`, `fast-check@${fastCheck}`, ...types);
    expect(fastCheckOf(join(folder, 'node_modules/wavecheck'))).toBe(fastCheckOf(folder));

    expect(await exec('tsc')).toMatchObject({ status: 0, stdout: '' });
    await expectSuccess(exec('vitest', 'run', '--reporter=json', '--outputFile=tests.json'));
    expect(JSON.parse(readFileSync(join(folder, 'tests.json'), 'utf8'))).toMatchObject({ numPassedTests: 7 });
    if (node === 'current-node' && manager === 'npm') await expectCommandsToWork(project);
  },
);

test('the mathematics and the generators are bundled, and run in Chromium', async (context) => {
  const { page, problems } = await chromiumPage(context);
  const { folder } = await alone(context, 'npm');
  cpSync(packageFile('testing/fixtures/consumer/browser.js'), join(folder, 'browser.js'));
  await build({
    absWorkingDir: folder,
    entryPoints: ['browser.js'],
    bundle: true,
    platform: 'browser',
    outfile: 'bundle.js',
  });
  writeFileSync(
    join(folder, 'page.html'),
    '<!doctype html><meta charset="utf-8"><script src="bundle.js"></script>',
  );
  await page.goto(pathToFileURL(join(folder, 'page.html')).href);
  expect(problems).toEqual([]);
  expect(await page.evaluate('found')).toEqual({
    names: [mathematics, generators].map((entry) => Object.keys(entry).sort()),
    unitary: Array(10).fill(true),
    degrees: Array(10).fill(5),
    taps: mathematics.regularFilter({ bands: 2, order: 6 }),
  });
});
