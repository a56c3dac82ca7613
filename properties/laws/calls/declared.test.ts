import { expect, it } from 'vitest';
import { transformsOf } from './declared.js';
import { accepts, nearestLength } from './domain.js';

const domains = (declared, operation = 'wavedec', wavelet = {}) =>
  transformsOf(
    { operations: ['wavedec', 'swt'], wavelets: [{ name: 'w', ...wavelet }], ...declared },
    'w',
  ).find(({ name }) => name === operation)?.domains.forward;
const domain = (declared) => domains(declared).get('periodization');

const lengths = (within, levels = 1) =>
  Array.from({ length: 17 }, (_, n) => n).filter((n) => accepts(within, n, levels, 2));

it('by default takes periodization at any length, and promises no length', () => {
  expect([...domains({})]).toMatchObject([['periodization', { promised: false }]]);
  expect(lengths(domain({}), 3)).toHaveLength(16);
});

it.for([
  [{ signalLengths: { min: 3, max: 9, multipleOf: 2 } }, [4, 6, 8]],
  [{ signalLengths: { powerOfTwo: true } }, [1, 2, 4, 8, 16]],
  [{ levels: { full: true } }, [4]],
  [{ levels: { divisible: true, minCoarseLength: 3 } }, [12, 16]],
  [{ levels: { max: 1 } }, []],
  [{ levels: { max: 1 }, limits: { wavedec: { levels: { full: true } } } }, [4]],
])('%j allows two levels of %j', ([declared, expected]) => {
  expect(lengths(domain(declared), 2)).toEqual(expected);
});

it('the stationary transform is periodic and needs a divisible length', () => {
  const stationary = [...domains({ modes: ['zero', 'mirror'] }, 'swt')];
  expect(stationary.map(([mode, within]) => [mode, lengths(within, 3)])).toEqual([
    ['periodization', [8, 16]],
  ]);
});

it('a wavelet narrows what the library declares', () => {
  const declared = { modes: ['zero', 'smooth', 'mirror'], signalLengths: { multipleOf: 4 } };
  const own = domains(declared, 'wavedec', { modes: ['zero', 'reflect'], signalLengths: { multipleOf: 6 } });
  expect([...own].map(([mode, within]) => [mode, lengths(within)])).toEqual([['zero', [12]]]);
  expect(domains({}, 'wavedec', { operations: ['swt'] })).toBeUndefined();
  expect(domains({}, 'dwt')).toBeUndefined();
});

it('a mode narrows it too, and no other mode', () => {
  const own = domains({
    modes: ['zero', 'reflect'],
    modeLimits: { reflect: { signalLengths: { min: 15 } } },
  });
  expect([lengths(own.get('reflect')), lengths(own.get('zero')).length]).toEqual([[15, 16], 16]);
});

it.for([
  [{ signalLengths: { powerOfTwo: true } }, 37, 1, 64],
  [{ signalLengths: { multipleOf: 3, max: 100 } }, 131_072, 1, 99],
  [{ signalLengths: { multipleOf: 3 }, levels: { divisible: true } }, 25, 3, 48],
  [{ levels: { minCoarseLength: 7 } }, 2, 2, 28],
  [{ signalLengths: { min: 5, max: 7, powerOfTwo: true } }, 2, 1, undefined],
])('under %j the length %d at depth %d moves to %s', ([declared, wanted, levels, nearest]) => {
  expect(nearestLength(domain(declared), wanted, levels, 2)).toBe(nearest);
});
