import { orthonormality } from '../../../../src/measures/orthonormality.js';
import { regularFilter } from '../../../../src/steffen/regular.js';
import { exactly } from '../../../../src/verdict/residual.js';
import { erratum } from '../../../erratum.js';
import { steffen } from '../../../sources.js';
import { sizes } from '../exact.js';
import { TABLE_1 } from '../table-rows.js';

const DECIMALS = 14;
const printed = (tap: number): string => tap.toFixed(DECIMALS);

export const tableDigits = erratum({
  id: 'steffen.erratum-table-1',
  source: steffen('Table 1'),
  printed: {
    statement: 'The taps of Table 1 are those of the K-regular filters, to the 14 decimals printed.',
    counterexample: { bands: 3, order: 6 },
    measure(size) {
      const taps = regularFilter(size);
      return TABLE_1.filter(({ bands, order }) => bands === size.bands && order === size.order).flatMap(
        (row) => row.taps.map((tap, n) => exactly(`tap ${n}`, printed(tap), printed(taps[n]))),
      );
    },
  },
  corrected: {
    statement:
      'The table is off by up to 2e-12, at M = 3 and K = 6. The filters themselves, rounded to 14 decimals, are unitary to that precision.',
    generator: sizes({ max: 6 }, { min: 3, max: 4 }),
    subject: { regularFilter },
    async measure(size, { regularFilter }) {
      const taps = (await regularFilter(size)).map((tap) => Number(printed(tap)));
      // An error e in each of N taps moves an inner product of unit vectors by at most 2 e sqrt N.
      return {
        ...orthonormality(taps, size.bands),
        size: 2 * Math.sqrt(taps.length),
        roundoff: 10 ** -DECIMALS / 2,
      };
    },
  },
});
