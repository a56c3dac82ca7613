#!/usr/bin/env node
// A wavecheck adapter. It works as it is: replace the marked parts with calls to your library.
// Check it with `wavecheck run -- node adapter.mjs`. wavecheck's spec/protocol.md lists all that it may declare.
import { serve } from '../serve.js';

// Your library's wavelets, and what it accepts.
const hello = {
  name: 'my-library',
  version: '0.1.0',
  modes: ['periodization'],
  signalLengths: { min: 2, multipleOf: 2 },
  wavelets: [{ name: 'd4', claims: { orthogonal: true, vanishingMoments: 2, is: 'db2' } }],
};

const root = Math.sqrt(3);
const low = [1 + root, 3 + root, 3 - root, 1 - root].map((tap) => tap / Math.sqrt(32));
const FILTERS = { d4: [low, [low[3], -low[2], low[1], -low[0]]] };

// Your library's taps, low-pass first. Add `synthesis` for a biorthogonal wavelet.
const filters = ({ wavelet }) => ({ bank: { dilation: 2, analysis: FILTERS[wavelet] } });

// Your library's one-level transform, in the request's `mode`.
function dwt({ wavelet, signal }) {
  const n = signal.length;
  const band = (taps) =>
    Array.from({ length: n / 2 }, (_, k) =>
      taps.reduce((sum, tap, j) => sum + tap * signal[(2 * k + j) % n], 0),
    );
  return { bands: FILTERS[wavelet].map(band) };
}

// Your library's inverse.
function idwt({ wavelet, bands, length }) {
  const signal = new Float64Array(length);
  FILTERS[wavelet].forEach((taps, i) =>
    bands[i].forEach((value, k) => taps.forEach((tap, j) => (signal[(2 * k + j) % length] += tap * value))),
  );
  return { signal };
}

await serve(hello, { filters, dwt, idwt });
