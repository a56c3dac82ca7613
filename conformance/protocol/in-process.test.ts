import { expect, it } from 'vitest';
import { RunStopped, SubjectFailure } from '../../properties/engine/signals.js';
import { dwtOf } from '../../testing/adapters.js';
import { inProcess } from './in-process.js';
import { CircuitBreaker } from './timeouts.js';

const withDwt = (dwt, options) => inProcess({ name: 'mock', wavelets: [{ name: 'w' }], dwt }, options);

it('declares the methods of a class, and takes typed arrays and promises', async () => {
  class Doubler {
    name = 'doubler';
    wavelets = [{ name: 'w' }];
    factor = 2;
    async dwt({ signal }) {
      return { bands: [Float64Array.from(signal, (x) => this.factor * x), [NaN]] };
    }
  }
  const library = inProcess(new Doubler());
  expect(library.hello.operations).toEqual(['dwt']);
  expect(await dwtOf(library)).toEqual({ bands: [[2, 4], [NaN]] });
});

it('shares no data with a library that works in place', async () => {
  const buffer = [];
  const library = withDwt(({ signal }) => (buffer.push(signal.pop()), { bands: [buffer] }));
  const sent = { wavelet: 'w', mode: 'periodization', signal: Float64Array.of(1, 2) };
  const first = await library.transform('dwt', sent);
  await library.transform('dwt', sent);
  expect([sent.signal, first.bands]).toEqual([Float64Array.of(1, 2), [Float64Array.of(2)]]);
});

it.for([
  [() => undefined, /wrong shape/],
  [() => ({ bands: [[undefined]] }), /\/bands\/0\/0 must be a number/],
  [() => Array(-1), /dwt raises: Invalid array length/],
  [
    () => Promise.reject(Object.assign(new Error('too short'), { kind: 'rejected' })),
    /dwt rejects the input: too short/,
  ],
])('fails the case of %s', async ([dwt, message]) => {
  await expect(dwtOf(withDwt(dwt))).rejects.toThrow(message);
});

it('gives up on promises that never settle', async () => {
  const library = withDwt(() => new Promise(() => undefined), { timeout: 0.01 });
  for (let i = 0; i < 3; i++) await expect(dwtOf(library)).rejects.toThrow(/no answer in 0.01 s/);
  await expect(dwtOf(library)).rejects.toThrow(RunStopped);
});

it('refuses a declaration that is not valid', () => {
  expect(() => inProcess({ name: 'x', wavelets: ['db2'] })).toThrow(
    /declaration is not valid.*\/wavelets\/0/,
  );
});

it.for([
  [Infinity, 6],
  [50, 60],
])('breakdowns of cost %d trip the breaker at %d, even with answers between them', ([cost, count]) => {
  const breaker = new CircuitBreaker();
  for (let i = 0; i < count; i++) {
    breaker.throwIfStopped();
    breaker.answered();
    breaker.brokeDown(new SubjectFailure('it broke', 'broke', cost));
  }
  expect(() => breaker.throwIfStopped()).toThrow(RunStopped);
});
