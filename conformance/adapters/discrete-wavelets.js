// The adapter for the npm package discrete-wavelets. Its arguments are the package's entry file and version.
import { createRequire } from 'node:module';
import { serve } from './serve.js';

const [entry, version] = process.argv.slice(2);
const load = createRequire(entry);
const wt = load(entry);
// The tables are not among the package's exports.
const { basisFromWavelet } = load('./lib/helpers.js');
const { ScalingNumbers } = load('./lib/wavelets/wavelets.js');

/** @param {string} name `haar`, `db3` or, by its number of taps, `D6`. */
function claims(name) {
  const order =
    name === 'haar' ? 1 : name.startsWith('D') ? Number(name.slice(1)) / 2 : Number(name.slice(2));
  return { orthogonal: true, vanishingMoments: order, is: `db${order}` };
}

/** @param {string | import('../../src/documents.js').Bank} wavelet */
function basis(wavelet) {
  if (typeof wavelet === 'string') return wavelet;
  const { analysis, synthesis = analysis } = wavelet;
  return { dec: { low: analysis[0], high: analysis[1] }, rec: { low: synthesis[0], high: synthesis[1] } };
}

await serve(
  {
    name: 'discrete-wavelets',
    version,
    modes: wt.Modes.modes,
    signalLengths: { min: 1 },
    customBanks: true,
    wavelets: Object.keys(ScalingNumbers).map((name) => ({ name, claims: claims(name) })),
  },
  {
    filters({ wavelet }) {
      const { dec, rec } = basisFromWavelet(basis(wavelet));
      return { bank: { dilation: 2, analysis: [dec.low, dec.high], synthesis: [rec.low, rec.high] } };
    },
    dwt: ({ signal, wavelet, mode }) => ({ bands: wt.dwt(signal, basis(wavelet), mode) }),
    idwt: ({ bands, wavelet }) => ({ signal: wt.idwt(bands[0], bands[1], basis(wavelet)) }),
    wavedec: ({ signal, wavelet, mode, levels }) => ({
      bands: wt.wavedec(signal, basis(wavelet), mode, levels),
    }),
    waverec: ({ bands, wavelet }) => ({ signal: wt.waverec(bands, basis(wavelet)) }),
  },
);
