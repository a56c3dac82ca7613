import { expect, it } from 'vitest';
import { accepts, domainOf } from './declared.js';

const domain = (declared, operation = 'wavedec', wavelet = {}) =>
  domainOf(
    { operations: ['wavedec', 'swt'], wavelets: [{ name: 'w', ...wavelet }], ...declared },
    operation,
    'w',
  );

const lengths = (within, levels) =>
  Array.from({ length: 17 }, (_, n) => n).filter((n) => accepts(within, n, levels));

it('by default takes periodization at any length, and promises no length', () => {
  expect(domain({})).toMatchObject({ modes: ['periodization'], lengthsPromised: false });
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
  const stationary = domain({ modes: ['zero', 'mirror'] }, 'swt');
  expect([stationary.modes, lengths(stationary, 3)]).toEqual([['periodization'], [8, 16]]);
});

it('a wavelet narrows what the library declares', () => {
  const declared = { modes: ['zero', 'smooth', 'mirror'], signalLengths: { multipleOf: 4 } };
  const own = domain(declared, 'wavedec', { modes: ['zero', 'reflect'], signalLengths: { multipleOf: 6 } });
  expect([own.modes, lengths(own)]).toEqual([['zero'], [12]]);
  expect(domain({}, 'wavedec', { operations: ['swt'] })).toBeUndefined();
  expect(domain({}, 'dwt')).toBeUndefined();
});
