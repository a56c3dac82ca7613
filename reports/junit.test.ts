import { SaxesParser } from 'saxes';
import { expect, test } from 'vitest';
import { ODD_NAME, reportNamed } from '../testing/reports.js';
import { buildReport } from './build.js';
import { renderJunit } from './junit.js';

const [TEXT, NAME, COUNT, SECONDS] = [/^/, /\S/, /^\d+$/, /^\d{1,3}(\.\d{1,3})?$/];

/**
 * What both junit-10.xsd of Jenkins's xUnit plugin and JUnit.xsd of Ant's reports allow: for each element its children
 * in order, the attributes that it must have, and those that it may.
 */
const RULES = {
  testsuites: [/^(testsuite,)*$/, {}],
  testsuite: [
    /^properties,(testcase,)*system-out,system-err,$/,
    {
      ...{
        name: NAME,
        package: TEXT,
        hostname: NAME,
        id: COUNT,
        tests: COUNT,
        failures: COUNT,
        errors: COUNT,
      },
      ...{ time: SECONDS, timestamp: /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d$/ },
    },
    { skipped: COUNT },
  ],
  properties: [/^(property,)*$/, {}],
  property: [/^$/, { name: NAME, value: TEXT }],
  testcase: [/^((skipped|failure),)?$/, { name: TEXT, classname: TEXT, time: SECONDS }],
  skipped: [/^$/, {}, { message: TEXT }],
  failure: [/^$/, { type: TEXT }, { message: TEXT }],
  'system-out': [/^$/, {}],
  'system-err': [/^$/, {}],
};

function treeOf(xml) {
  const open = [{ children: [], text: '' }];
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => {
    const element = { tag: name, attributes, children: [], text: '' };
    open.at(-1).children.push(element);
    open.push(element);
  });
  parser.on('text', (text) => (open.at(-1).text += text));
  parser.on('closetag', () => open.pop());
  parser.write(xml).close();
  return open[0].children[0];
}

function breaches({ tag, attributes, children }) {
  const [order, required, optional] = RULES[tag];
  const allowed = { ...required, ...optional };
  return [
    ...(order.test(children.map((child) => `${child.tag},`).join('')) ? [] : [`children of ${tag}`]),
    ...Object.keys({ ...required, ...attributes })
      .filter((name) => !(name in attributes && allowed[name]?.test(attributes[name])))
      .map((name) => `${name} of ${tag}`),
    ...children.flatMap(breaches),
  ];
}

const result = (subject, outcome, rest) => ({ property: 'a.b', subject, outcome, cases: 1, ...rest });
const mixed = buildReport({
  results: [
    result('one', 'pass'),
    result('one', 'fail', { reason: 'it is off', counterexample: { input: [1] } }),
    result('one', 'imprecise', { property: 'a.c', reason: 'only 9 digits hold' }),
    result('one', 'fail', { property: 'a.d', known: 'reported' }),
    result(' ', 'unsupported'),
  ],
});

test.for([
  ['every outcome', mixed],
  ['markup in every field', reportNamed(ODD_NAME)],
  ['no result', buildReport({ results: [] })],
  ['a shard without work', buildReport({ results: [], shard: { index: 2, count: 2 } })],
])('a report with %s is valid', ([, report]) => expect(breaches(treeOf(renderJunit(report)))).toEqual([]));

test('the rules catch a stray attribute, a missing one and a missing element', () => {
  const xml = renderJunit(buildReport({ results: [result('one', 'pass')] }))
    .replace('<testsuites', '$& skipped="0"')
    .replace(' hostname="localhost"', '')
    .replace('<system-err/>', '');
  expect(breaches(treeOf(xml))).toEqual([
    'skipped of testsuites',
    'children of testsuite',
    'hostname of testsuite',
  ]);
});

test('GitLab gets a name of its own for each test, and the whole failure as text', () => {
  const [{ attributes, children }] = treeOf(renderJunit(mixed)).children;
  const cases = children.filter(({ tag }) => tag === 'testcase');
  expect(attributes).toMatchObject({ tests: '4', failures: '1', skipped: '1' });
  expect(cases.map(({ attributes }) => attributes.name)).toEqual(['a.b', 'a.b (2)', 'a.c', 'a.d']);
  expect(cases[1].children[0].text).toBe('it is off\ninput: [1]');
  expect(children.at(-2).text).toBe('a.c is imprecise: only 9 digits hold');
});
