// What 0.1.0 named and stored. The files of fixtures/release-0.1 were written by it, and never change.
import { readFileSync } from 'node:fs';
import { Command } from 'commander';
import { expect, test } from 'vitest';
import { commands } from '../cli/commands/index.js';
import * as conformance from '../conformance/index.js';
import * as generators from '../generators/index.js';
import * as properties from '../properties/index.js';
import { OPERATION_NAMES } from '../properties/laws/library.js';
import { packageFile } from '../readers/package-files.js';
import * as mathematics from '../src/index.js';
import { wavecheck } from './cli.js';
import { FAULTS } from './libraries/faults/catalogue.js';
import { plainLibrary } from './libraries/plain.js';

const { checkLibrary, checks, diffReports, readReport, renderHtml, renderJunit, renderMarkdown, renderText } =
  conformance;
const stored = (name) => packageFile('testing/fixtures/release-0.1', name);
const names = JSON.parse(readFileSync(stored('names.json'), 'utf8'));
const missing = (released, now) => released.filter((name) => !now.includes(name));

test.for(Object.entries({ '.': mathematics, generators, properties, conformance }))(
  '%s keeps its exports',
  ([entry, module]) => {
    expect(missing(names.exports[entry], Object.keys(module))).toEqual([]);
  },
);

test('every matcher, operation and property id is kept', () => {
  expect(missing(names.matchers, Object.keys(checks))).toEqual([]);
  expect(missing(names.operations, OPERATION_NAMES)).toEqual([]);
  expect(
    missing(
      names.properties,
      properties.registry.map(({ id }) => id),
    ),
  ).toEqual([]);
});

test.for(Object.entries(names.flags))('%s keeps its flags', ([path, flags]) => {
  const program = new Command();
  for (const register of commands) register(program);
  const command = path
    .split(' ')
    .reduce((parent, name) => parent.commands.find((one) => one.name() === name), program);
  expect(
    missing(
      flags,
      command.options.map(({ long }) => long),
    ),
  ).toEqual([]);
});

test.for(['table', 'image'])('the stored report %s opens whole, and is rendered and compared', (name) => {
  const path = stored(`${name}.report.json`);
  const report = readReport(path);
  expect(report).toEqual(JSON.parse(readFileSync(path, 'utf8')));
  const { property } = report.results.find(({ outcome }) => outcome === 'fail');
  for (const render of [renderText, renderHtml, renderJunit, renderMarkdown])
    expect(render(report, { verbose: true })).toContain(property);
  expect(diffReports(report, report).verdict).toBe('pass');
});

test.for([
  ['table', 'flagged orthogonal, and is not'],
  ['mode', 'symmetric is reflect'],
  ['image', 'rows are read with the stride of a square'],
])('the stored baseline %s holds for its fault, and is stale without it', async ([name, fault]) => {
  const options = { seed: 2, baseline: stored(`${name}.baseline.json`) };
  expect(await checkLibrary(plainLibrary(FAULTS[fault]), options)).toMatchObject({ verdict: 'pass' });
  const { names: wavelets, operations } = FAULTS[fault];
  const sound = await checkLibrary(plainLibrary({ names: wavelets, operations }), options);
  expect(sound.problems).toEqual([expect.stringMatching(/^Stale/)]);
});

test('the stored counterexample replays', async () => {
  const { status, stdout } = await wavecheck(['replay', '--stored', stored('counterexample.json')]);
  expect([status, stdout]).toEqual([1, expect.stringContaining('-0.141')]);
});
