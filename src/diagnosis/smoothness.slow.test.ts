import { expect, test } from 'vitest';
import { CATALOGUE_NAMES } from '../catalogue/catalogue.js';
import { SMOOTHNESS } from './smoothness.generated.js';
import { catalogueSmoothness } from './smoothness.js';

test('the stored exponents are those that are computed', () =>
  expect(SMOOTHNESS).toEqual(
    Object.fromEntries(CATALOGUE_NAMES.map((name) => [name, catalogueSmoothness(name)])),
  ));
