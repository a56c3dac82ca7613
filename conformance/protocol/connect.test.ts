import { describe, expect, it } from 'vitest';
import { SubjectFailure, UnsupportedCase } from '../../properties/engine/signals.js';
import { dwtOf } from '../../testing/adapters.js';
import { connect } from './connect.js';
import { lineSplitter } from './lines.js';
import { matrixBankOf } from './multiwavelets.js';
import { helloOf } from './replies.js';

/** A library that gives one reply to everything, and the requests that reached it. */
function replying(reply, declared = {}) {
  const sent = [];
  const hello = {
    protocol: 1,
    name: 'mock',
    operations: ['dwt', 'dwtComplex', 'other'],
    wavelets: [{ name: 'w' }],
  };
  const library = connect(
    { ...hello, ...declared },
    { ask: async (_, fields) => (sent.push(fields), reply) },
  );
  const dwt = (fields) => dwtOf(library, { wavelet: 'w', ...fields });
  return { library, sent, dwt };
}

const fine = { result: { bands: [[1], [2]] } };

describe('hello', () => {
  const least = { protocol: 1, name: 'x', operations: [] };

  it('needs three fields, and may have unknown and null ones', () => {
    const wavelets = [{ name: 'w', claims: { is: null, smooth: 3 } }];
    expect(helloOf({ result: least })).toEqual(least);
    expect(
      helloOf({ result: { ...least, version: null, modes: ['mirror'], author: 1, wavelets } }).wavelets,
    ).toEqual([{ name: 'w', claims: { smooth: 3 } }]);
  });

  it.for([
    [{ protocol: 2 }, /speaks protocol 2/],
    [{ wavelets: [{ name: 'w' }, { name: 'w' }] }, /"w" twice/],
    [{ signalLengths: { multipleOf: 0 } }, /\/signalLengths\/multipleOf must be >= 1/],
  ])('refuses %j', ([fields, message]) => {
    expect(() => helloOf({ result: { ...least, ...fields } })).toThrow(message);
  });
});

it.for([
  { wavelet: 'unlisted' },
  { wavelet: { dilation: 2, analysis: [[1]] } },
  { mode: 'zero' },
  { precision: 'float32' },
  { signal: [1, 2, 3] },
])('does not send the undeclared %j', async (fields) => {
  const { dwt, sent } = replying(fine, { signalLengths: { multipleOf: 2 } });
  await expect(dwt(fields)).rejects.toThrow(UnsupportedCase);
  expect(sent).toEqual([]);
});

it("names a precision only when it is not the library's own", async () => {
  const { dwt, sent } = replying(fine, { otherPrecisions: ['float32'] });
  await dwt({ precision: 'float64' });
  await dwt({ precision: 'float32' });
  expect(sent.map(({ precision }) => precision)).toEqual([undefined, 'float32']);
});

it.for([
  ['unsupported', { min: 1 }, [1], SubjectFailure],
  ['rejected', { min: 1 }, [1], SubjectFailure],
  ['unsupported', undefined, [1, 2], UnsupportedCase],
  ['rejected', undefined, [1], UnsupportedCase],
  ['rejected', undefined, [1, 2], SubjectFailure],
  ['failed', undefined, [1], SubjectFailure],
])('judges the error %s under the promise %j on %j', async ([kind, signalLengths, signal, outcome]) => {
  const { dwt } = replying({ error: { kind, message: 'no' } }, { signalLengths });
  await expect(dwt({ signal })).rejects.toThrow(outcome);
});

it.for([
  [{}, /either "result" or "error"/],
  [{ ...fine, error: { kind: 'failed', message: '' } }, /either "result" or "error"/],
  [{ error: 'oops' }, /in its error/],
  [{ result: { bands: [[null], [0]] } }, /\/bands\/0\/0 must be a number, "NaN"/],
  [{ result: { bands: [['1.5'], [0]] } }, /\/bands\/0\/0 must be a number, "NaN"/],
  [{ result: { bands: [1, 2] } }, /must be a list of samples/],
  [{ result: { bands: ['AAAA', ''] } }, /Base64/],
  [{ result: { bands: ['AAAAAA!!!!AAAAA=', ''] } }, /Base64/],
])('fails the reply %j', async ([reply, message]) => {
  await expect(replying(reply).dwt()).rejects.toThrow(message);
});

it('reads non-finite and packed samples', async () => {
  const { dwt } = replying({ result: { bands: [['NaN', '-Infinity', 1], 'AAAAAAAA8D8='] } });
  expect(await dwt()).toEqual({ bands: [[NaN, -Infinity, 1], [1]] });
});

it('packs samples, and nothing else, for an adapter that asks', async () => {
  const wavelet = { dilation: 2, analysis: [[1]] };
  const { library, sent } = replying(
    { result: { bands: [{ re: [], im: [] }] } },
    { packed: true, customBanks: true },
  );
  const signal = { re: Float64Array.of(1), im: Float64Array.of(0) };
  await library.transform('dwtComplex', { wavelet, mode: 'periodization', signal });
  expect(sent).toEqual([
    { wavelet, mode: 'periodization', signal: { re: 'AAAAAAAA8D8=', im: 'AAAAAAAAAAA=' } },
  ]);
});

it('validates the result of any other declared operation', async () => {
  const { library } = replying(fine);
  const schema = (name) => `protocol.schema.json#/$defs/${name}`;
  expect(await library.request('other', {}, schema('bandsResult'))).toEqual(fine.result);
  await expect(library.request('other', {}, schema('bankResult'))).rejects.toThrow(
    /required property 'bank'/,
  );
  await expect(library.request('absent', {}, schema('bandsResult'))).rejects.toThrow(UnsupportedCase);
});

it('joins a line that arrives byte by byte', () => {
  const lines = [];
  const split = lineSplitter((line) => lines.push(line), expect.unreachable);
  for (const byte of Buffer.from('ψ1\r\n\nφ2\nrest')) split(Buffer.from([byte]));
  expect(lines).toEqual(['ψ1', 'φ2']);
});

it('keeps matrix taps from the laws, and gives them to whoever asks for them', async () => {
  const withBank = (bank) => replying({ result: { bank } }, { operations: ['filters'] }).library;
  const bank = { dilation: 2, multiplicity: 1, analysis: [[[[1]]]] };
  await expect(withBank(bank).filters({ wavelet: 'w' })).rejects.toThrow(UnsupportedCase);
  expect(await matrixBankOf(withBank(bank), 'w')).toEqual(bank);
  expect(await matrixBankOf(withBank({ dilation: 2, analysis: [[1]] }), 'w')).toBeUndefined();
  await expect(matrixBankOf(withBank({ ...bank, analysis: [[['x']]] }), 'w')).rejects.toThrow(/wrong shape/);
});
