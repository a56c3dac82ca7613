// The package as users get it. It is packed from a copy of the working tree, and installed in empty folders.
import { build } from 'esbuild';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { isBuiltin } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { packageFile } from '../readers/package-files.js';
import * as generators from '../generators/index.js';
import * as mathematics from '../src/index.js';
import { chromiumPage } from './chromium.js';
import { runProgram } from './cli.js';
import { requires } from './requires.js';

const manifest = JSON.parse(readFileSync(packageFile('package.json'), 'utf8'));
const root = mkdtempSync(join(tmpdir(), 'wavecheck-package-'));
const source = join(root, 'source');
const tarball = join(root, `wavecheck-${manifest.version}.tgz`);
let shipped;

// `npm test` describes this repository in variables that another npm would take for its own settings.
const env = Object.fromEntries(
  Object.keys(process.env)
    .filter((name) => /^(npm_(package|lifecycle|config_local_prefix)|VITEST|NODE_ENV)/.test(name))
    .map((name) => [name, undefined]),
);

async function succeed(cwd, command, ...parameters) {
  const { status, stdout, stderr } = await runProgram(command, parameters, { cwd, env });
  expect(status, `${command} ${parameters.join(' ')}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

const install = (folder, ...packages) =>
  succeed(folder, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...packages);

/** `--no` keeps npx from fetching a program that is not installed. */
const npx = (folder, ...words) => runProgram('npx', ['--no', '--', ...words], { cwd: folder, env });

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
  symlinkSync(packageFile('node_modules'), join(source, 'node_modules'));
  await succeed(source, 'npm', 'pack', '--pack-destination', root);
  shipped = (await succeed(root, 'tar', '-tzf', tarball))
    .trim()
    .split('\n')
    .map((path) => path.replace('package/', ''));
});

afterAll(() => rmSync(root, { recursive: true, force: true }));

test('only what users need is shipped', () => {
  const needed =
    /^(dist\/.*\.(c?js|d\.ts)|(spec|docs|examples|conformance\/adapters)\/.*|package\.json|README\.md|LICENSE)$/;
  expect(shipped.filter((path) => !needed.test(path) || /\.test\.|fixtures|__pycache__/.test(path))).toEqual(
    [],
  );
});

/** What a file loads lazily, through `createRequire`. */
const requiredIn = (file) =>
  [...readFileSync(join(source, file), 'utf8').matchAll(/require(?:\(import\.meta\.url\))?\('([^']+)'\)/gi)]
    .map(([, path]) => path)
    .filter((path) => !path.startsWith('wavecheck/'));

test('the dependencies are just the packages that the code imports', async () => {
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
  const { metafile } = await build({ ...options, absWorkingDir: source, entryPoints, logLevel: 'silent' });
  const imported = Object.entries(metafile.inputs)
    .flatMap(([file, { imports }]) =>
      [...imports.map(({ path }) => path), ...requiredIn(file)].map((path) => ({ file, path })),
    )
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

const CONJECTURE = `
import { conjecture } from 'wavecheck/properties';
import { real } from 'wavecheck/generators';

export default conjecture({ statement: 'A number is below a half.', generator: real(), holds: (x: number) => x < 0.5 });
`;

describe.each([
  ['pack', tarball],
  ['git', `git+${pathToFileURL(source)}`],
])('installed from %s', (name, origin) => {
  const folder = join(root, name);
  async function reportOf(...words) {
    const { status, stdout, stderr } = await npx(folder, 'wavecheck', ...words, '--json');
    expect(stderr).toBe('');
    return { status, ...JSON.parse(stdout) };
  }

  beforeAll(async () => {
    mkdirSync(folder);
    await install(folder, '--prefix', folder, origin);
  });

  test('verify runs, on threads', async () => {
    const report = await reportOf('verify', 'alpay.{stein,degree}', '--runs=20', '--workers=2');
    expect(report).toMatchObject({ status: 0, results: [{ outcome: 'pass' }, { outcome: 'pass' }] });
  });

  test('check names a filter', async () => {
    writeFileSync(join(folder, 'taps.txt'), '0.4830 0.8365 0.2241 -0.1294\n');
    expect(await reportOf('check', 'taps.txt')).toMatchObject({
      status: 0,
      subjects: [{ measured: { identifiedAs: 'db2' } }],
    });
  });

  test('hunt refutes a conjecture in TypeScript', async () => {
    writeFileSync(join(folder, 'half.ts'), CONJECTURE);
    expect(await reportOf('hunt', 'half.ts')).toMatchObject({
      status: 1,
      results: [{ outcome: 'fail', counterexample: {} }],
    });
  });

  test('run checks PyWavelets', async (context) => {
    requires(context, 'pywt');
    const report = await reportOf(
      'run',
      'pywt',
      '--wavelets=db2',
      '--properties=filter.*,transform.reconstruction',
    );
    expect(report).toMatchObject({ status: 0, verdict: 'pass', implementation: { name: 'PyWavelets' } });
  });

  test('no entry point but its own needs vitest', async () => {
    expect(existsSync(join(folder, 'node_modules/vitest'))).toBe(false);
    const imports = ['', '/generators', '/properties', '/conformance'].map(
      (entry) => `import 'wavecheck${entry}';`,
    );
    await succeed(folder, process.execPath, '--input-type=module', '--eval', imports.join(''));
  });
});

describe('a consumer', () => {
  const folder = join(root, 'consumer');

  beforeAll(async () => {
    cpSync(packageFile('testing/fixtures/consumer'), folder, { recursive: true });
    writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
    await install(
      folder,
      tarball,
      ...['vitest', 'typescript', '@types/node'].map((name) => `${name}@${manifest.devDependencies[name]}`),
    );
  });

  test('compiles strictly against every entry point', async () => {
    expect(await npx(folder, 'tsc')).toMatchObject({ status: 0, stdout: '' });
  });

  test('runs the matchers and the suite under its own vitest', async () => {
    const { stdout } = await npx(folder, 'vitest', 'run', '--reporter=json');
    expect(JSON.parse(stdout), stdout).toMatchObject({ success: true, numPassedTests: 4 });
  });

  test('bundles the mathematics and the generators, and they run in Chromium', async (context) => {
    const { page, problems } = await chromiumPage(context);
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
});
