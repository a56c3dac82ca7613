import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, it } from 'vitest';
import { shellLine } from '../../conformance/shell.js';
import { packageFile } from '../../readers/package-files.js';
import { runProgram, scratchFolder, wavecheck } from '../../testing/cli.js';
import { requires } from '../../testing/requires.js';

/** A folder whose shell finds wavecheck, and the other `programs` under their names. */
function project(programs = {}) {
  const cwd = scratchFolder();
  const bin = scratchFolder();
  const commands = { ...programs, wavecheck: [process.execPath, packageFile('dist/cli/wavecheck.cjs')] };
  for (const [name, command] of Object.entries(commands)) {
    // A program found on the PATH under its own name would call itself.
    if (command[0] !== name)
      writeFileSync(join(bin, name), `#!/bin/sh\nexec ${shellLine(command)} "$@"\n`, { mode: 0o755 });
  }
  const env = { PATH: [bin, process.env.PATH].join(delimiter), NO_COLOR: '1' };
  const shell = (line, input) => runProgram('sh', ['-c', line], { cwd, env, input });
  return {
    cwd,
    shell,
    /** Returns the command that it prints. */
    init: async (...words) => (await wavecheck(['init', ...words], { cwd })).stdout.trim().split('\n').at(-1),
    edit(file, from, to) {
      const text = readFileSync(join(cwd, file), 'utf8');
      expect(text).toContain(from);
      writeFileSync(join(cwd, file), text.replace(from, to));
    },
  };
}

const TOOLS = {
  python: 'python',
  pytorch: 'torch',
  c: 'cc',
  r: 'r',
  java: 'java',
  octave: 'octave',
  julia: 'julia',
};
const NAMES = { python: 'python3', pytorch: 'python3', julia: 'julia' };

function projectIn(language, context) {
  const command = TOOLS[language] && requires(context, TOOLS[language]);
  return project(NAMES[language] ? { [NAMES[language]]: [command] } : {});
}

it.for([
  ['python', 'transform.reconstruction'],
  ['javascript', 'transform.reconstruction'],
  ['c', 'transform.reconstruction'],
  ['r', 'transform.reconstruction'],
  ['pytorch', 'transform.gradient'],
  ['java', 'transform.two-dimensions'],
  ['octave', 'transform.two-dimensions'],
  ['julia', 'transform.two-dimensions'],
])(
  'the starter for %s passes under the command that is printed, and meets %s',
  async ([language, law], context) => {
    const { init, shell } = projectIn(language, context);
    const command = await init(language, "my adapter's/");
    const { status, stdout, stderr } = await shell(
      command.replace(' run ', ' run --json --runs 1 --workers 1 '),
    );
    expect(status, stdout + stderr).toBe(0);
    const { verdict, results } = JSON.parse(stdout);
    expect(verdict).toBe('pass');
    expect(results).toContainEqual(expect.objectContaining({ property: law, outcome: 'pass' }));
  },
);

it.for([
  ['pytorch', 'adapter.py', '    (axis,) =', '    print("noise")\n    raise OSError(\'a "fault"\')\n'],
  [
    'java',
    'Adapter.java',
    '    Array whole = new Array(x.shape()',
    'System.out.println("noise"); if (x != null) throw new Throwable("a \\"fault\\"");\n',
  ],
  ['octave', 'adapter.m', '  for level = 1:request.levels', 'disp("noise"); error(\'a "fault"\');\n'],
  ['julia', 'adapter.jl', '    for level in levels', 'println("noise"); error("a \\"fault\\"")\n'],
])(
  "in %s, a library's error is a reply and its output is not",
  async ([language, file, place, fault], context) => {
    const { init, edit, shell } = projectIn(language, context);
    const [, adapter] = (await init(language)).split(' -- ');
    edit(file, place, fault + place);
    const request = {
      ...{ op: 'forward', transform: { pytorch: 'wavedec', julia: 'dwt' }[language] ?? 'fwt' },
      ...{ wavelet: 'd4', mode: 'periodization', levels: 1, axes: [0], precision: 'float64' },
      array: { shape: [2], data: Buffer.alloc(16).toString('base64') },
    };
    const { status, stdout } = await shell(
      adapter,
      [1, 2].map((id) => `${JSON.stringify({ id, ...request })}\n`).join(''),
    );
    const error = { kind: 'failed', message: expect.stringContaining('a "fault"') };
    const replies = stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    expect([status, replies]).toEqual([0, [1, 2].map((id) => ({ id, error }))]);
  },
);

it('a fault put into a starter is caught, and the printed command shows it again', async () => {
  const { init, edit, shell } = project();
  const command = await init('javascript', 'a $b.mjs');
  edit('a $b.mjs', 'return { signal };', 'return { signal: length === 6 ? [] : signal };');
  const resultsOf = async (line) =>
    JSON.parse((await shell(line.replace(' run ', ' run --json '))).stdout).results;
  const failure = (await resultsOf(command)).find(({ outcome }) => outcome === 'fail');
  expect(await resultsOf(failure.counterexample.reproduce)).toEqual([failure]);
});

it('pytest passes on the Python starter, shows a fault put into it, and accepts that fault with a baseline', async (context) => {
  const { init, edit, shell } = project({ python3: [requires(context, 'pytest')] });
  await init('python', 'tests/my-lib.py');
  edit('tests/test_my_lib.py', 'FLAGS = [', 'FLAGS = ["--properties", "filter.*", ');
  const pytest = () => shell('python3 -m pytest -q');
  expect(await pytest()).toMatchObject({ status: 0, stdout: expect.stringContaining('1 passed') });
  edit('tests/my-lib.py', '"vanishingMoments": 2', '"vanishingMoments": 3');
  expect(await pytest()).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^fail +filter.moments/m),
  });
  await shell(
    "cd tests && wavecheck run --properties 'filter.*' --write-baseline wavecheck-baseline.json -- python3 my-lib.py",
  );
  expect((await pytest()).status).toBe(0);
});

it('never replaces a file, and writes nothing for an unknown language', async () => {
  const cwd = scratchFolder();
  const refusal = (text) => ({ status: 2, stderr: expect.stringContaining(text) });
  const mine = ['adapter.py', 'test_other.py'];
  for (const file of mine) writeFileSync(join(cwd, file), 'mine');
  expect(await wavecheck(['init', 'python'], { cwd })).toMatchObject(refusal('adapter.py exists'));
  expect(await wavecheck(['init', 'cobol', 'new'], { cwd })).toMatchObject(
    refusal('python, pytorch, javascript'),
  );
  expect(readdirSync(cwd)).toEqual(mine);
  expect((await wavecheck(['init', 'python', 'other.py'], { cwd })).stdout).not.toContain('pytest');
  expect(existsSync(join(cwd, 'other.py'))).toBe(true);
  for (const file of mine) expect(readFileSync(join(cwd, file), 'utf8')).toBe('mine');
});
