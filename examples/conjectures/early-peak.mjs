// False from some order on. It shows plain JavaScript, a plain object and an arbitrary of fast-check.
import * as fc from 'fast-check';
import { regularFilter } from 'wavecheck';

export default {
  statement: 'The largest tap of a Daubechies filter is among its first four.',
  generator: fc.integer({ min: 1, max: 20 }),
  holds(order) {
    const taps = regularFilter({ bands: 2, order });
    return taps.indexOf(Math.max(...taps)) < 4;
  },
};
