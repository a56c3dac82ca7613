import { describe, expect, test } from 'vitest';
import { DOUBLES } from '../../properties/hunt/precision/arithmetic.js';
import { confirm } from '../../properties/hunt/precision/confirm.js';
import { Runtime } from '../../properties/hunt/precision/runtime.js';
import { readSource } from './bundle.js';
import { rebuild } from './rebuild.js';

const idle = () => undefined;
const built = {};
const rebuilt = (name) => (built[name] ??= readSource(`conformance/hunt/fixtures/${name}.ts`).then(rebuild));
const inDoubles = async (name) => (await rebuilt(name))(new Runtime(DOUBLES, idle));

describe('a negative margin', () => {
  test.each([
    ['an identity', 'rounding'],
    ['a magnified identity', 'rounding'],
    ['an identity of a rounded table', 'rounding'],
    ['a raw moment of db20', 'rounding'],
    ['singular values of a unitary matrix', 'rounding'],
    ['a rounded zero in the input', 'rounding'],
    ['a violation of 1e-12', 'confirmed'],
    ['a violation by eigenvalues', 'confirmed'],
    ['a violation by the degree', 'confirmed'],
    ['a violation by smoothness', 'confirmed'],
    ['a violation by factoring', 'confirmed'],
    ['a violation by Mansour', 'confirmed'],
    ['a violation by a transform', 'confirmed'],
    ['a violation of minus infinity', 'confirmed'],
    ['a state that is too weak to count', 'undecided'],
    ['a change that a table hides', 'undecided'],
    ['a count that is in doubt', 'undecided'],
    ['a violation by a count on a table', 'confirmed'],
    ['a random margin', 'unconfirmed'],
  ])('from %s is %s', async (name, outcome) => {
    const input = { name, numbers: name.endsWith('input') ? [Math.cos(Math.PI / 2), 1] : [] };
    const margin = (await inDoubles('margins')).margin(input);
    expect(margin).toBeLessThan(0);
    expect(await confirm(await rebuilt('margins'), input, margin, idle)).toMatchObject({ outcome });
  });

  test('is given with the digits that doubles lose', async () => {
    const input = { name: 'a violation of 1e-12' };
    const rough = (await inDoubles('margins')).margin(input);
    expect(rough).not.toBe(-1e-12);
    const { margin } = await confirm(await rebuilt('margins'), input, rough, idle);
    expect(margin).toBe(-1e-12);
  });
});

test.each([
  ['an equality', 'rounding'],
  ['equalities of rounded tables', 'rounding'],
  ['a tolerance that the data cannot meet', 'rounding'],
  ['a count of such failures', 'rounding'],
  ['a strict inequality at its edge', 'confirmed'],
  ['a violation after a tie', 'confirmed'],
])('a predicate that fails by %s is %s', async (name, outcome) => {
  expect((await inDoubles('predicates')).holds({ name })).toBe(false);
  expect(await confirm(await rebuilt('predicates'), { name }, -1, idle)).toMatchObject({ outcome });
});

test('a rebuilt conjecture reports to its supervisor, who can stop it', async () => {
  const runtime = new Runtime(DOUBLES, () => {
    throw new Error('stopped');
  });
  const claim = (await rebuilt('margins'))(runtime);
  expect(() => {
    for (let i = 0; i < 1e4; i++) claim.margin({ name: 'a violation by the degree' });
  }).toThrow('stopped');
});
