import { mapEntries, total } from '../tensor.js';
import type { Kind } from './kind.js';

export const multiresolution: Kind = {
  name: 'multiresolution',
  statement:
    'Each part of a multiresolution is the inverse of one band alone, and the parts add up to the array',
  reference: (of) => ({
    ...of,
    addsUp: true,
    forward(array, plan) {
      const bands = of.forward(array, plan);
      const silent = bands.map((band) => mapEntries(band, () => 0));
      return bands.map((band, i) => ({
        ...of.inverse(silent.with(i, band), array.shape, plan),
        path: band.path,
      }));
    },
    inverse: total,
  }),
};
