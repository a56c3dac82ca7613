// The 5/3 wavelet of JPEG 2000 by lifting, in place. Its mirrored mode is not expansive.
import type { InProcessLibrary } from '../../../properties/laws/library.js';
import { tabulate } from '../../../src/arrays.js';
import type { Mode } from '../../../src/documents.js';

function lift(x: number[], parity: number, weight: number, mode: Mode): number[] {
  const last = x.length - 1;
  const outside = (time: number) => (mode === 'reflect' ? (time < 0 ? 1 : last - 1) : time < 0 ? last : 0);
  const at = (time: number) => x[time < 0 || time > last ? outside(time) : time];
  return x.map((value, time) =>
    time % 2 === parity ? value + weight * (at(time - 1) + at(time + 1)) : value,
  );
}

export const liftingLibrary = (): InProcessLibrary => ({
  name: 'lifting',
  modes: ['periodization', 'reflect'],
  signalLengths: { min: 2, multipleOf: 2, max: 512 },
  wavelets: [{ name: '5/3', claims: { biorthogonal: true, is: 'bior2.2', vanishingMoments: 2 } }],
  filters: () => ({
    bank: {
      dilation: 2,
      analysis: [[-1, 2, 6, 2, -1].map((tap) => tap / 8), [-0.5, 1, -0.5]],
      synthesis: [[0.5, 1, 0.5], [-1, -2, 6, -2, -1].map((tap) => tap / 8)],
    },
  }),
  dwt({ signal, mode }) {
    const lifted = lift(lift(signal, 1, -0.5, mode), 0, 0.25, mode);
    return { bands: [0, 1].map((parity) => lifted.filter((_, time) => time % 2 === parity)) };
  },
  idwt({ bands, length, mode }) {
    const mixed = tabulate(length, (time) => bands[time % 2][time >> 1]);
    return { signal: lift(lift(mixed, 0, -0.25, mode), 1, 0.5, mode) };
  },
});
