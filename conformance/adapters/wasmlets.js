// The adapter for the npm package wasmlets. Its arguments are the package's entry file and version.
import { createRequire } from 'node:module';
import { serve } from './serve.js';

const [entry, version] = process.argv.slice(2);
const { init, wavedec, waverec } = createRequire(entry)(entry);
// The compiled code takes hold of the console as it starts.
console.log = console.error;
await init();

/** @param {string} family @param {number} first @param {number} last */
const orthogonal = (family, first, last) =>
  Array.from({ length: last - first + 1 }, (_, i) => `${family}${first + i}`);
const ORDERS = '1.1 1.3 1.5 2.2 2.4 2.6 2.8 3.1 3.3 3.5 3.7 3.9 4.4 5.5 6.8'.split(' ');
// The package lists its wavelets only as a type.
const NAMES = [
  ...['haar', ...orthogonal('db', 1, 38), ...orthogonal('sym', 2, 20), ...orthogonal('coif', 1, 17)],
  ...ORDERS.flatMap((order) => [`bior${order}`, `rbior${order}`]),
];

/** @param {string} name */
function declare(name) {
  const length = 1024;
  const taps = 2 * wavedec(new Float64Array(length), name, 'sym', 1)[0].length - length + 2;
  return {
    name,
    claims: {
      is: name.replace('rbior', 'rbio'),
      [name.includes('bior') ? 'biorthogonal' : 'orthogonal']: true,
    },
    // The library refuses a greater depth.
    levels: { minCoarseLength: taps - 1 },
  };
}

/** @type {Record<string, string>} */
const MODES = { symmetric: 'sym', periodization: 'per' };

/** @param {import('../../src/documents.js').WavedecRequest} request */
const forward = ({ signal, wavelet, mode, levels = 1 }) => ({
  bands: wavedec(Float64Array.from(signal), wavelet, MODES[mode], levels),
});

/** @param {import('../../src/documents.js').IdwtRequest} request */
function inverse({ bands, wavelet, mode }) {
  const coefficients = bands.map((band) => Float64Array.from(band));
  return { signal: waverec(coefficients, wavelet, MODES[mode]) };
}

await serve(
  {
    name: 'wasmlets',
    version,
    modes: Object.keys(MODES),
    signalLengths: { min: 2 },
    wavelets: NAMES.map(declare),
  },
  { dwt: forward, idwt: inverse, wavedec: forward, waverec: inverse },
);
