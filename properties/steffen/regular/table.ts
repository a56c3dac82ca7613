import { maxDifference } from '../../../src/arrays.js';
import { regularFilter } from '../../../src/steffen/regular.js';
import { exactly } from '../../../src/verdict/residual.js';
import { theorem } from '../../property.js';
import { steffen } from '../../sources.js';
import { TABLE_1 } from './table-rows.js';

/** The table holds to 3e-12, not to its 14 decimals: see steffen.erratum-table-1. */
const TABLE_ROUNDOFF = 3e-13;

export const tableOne = theorem({
  id: 'steffen.regular-table-1',
  source: steffen('Table 1'),
  statement: 'The minimum-phase filters for three and four bands are those of Table 1, to 3e-12.',
  examples: TABLE_1,
  subject: { regularFilter },
  async measure({ bands, order, taps }, { regularFilter }) {
    const actual = await regularFilter({ bands, order });
    return [
      exactly('the number of taps', actual.length, bands * order),
      {
        name: 'the taps',
        value: maxDifference(actual.slice(0, taps.length), taps),
        roundoff: TABLE_ROUNDOFF,
        expected: taps,
        actual,
      },
    ];
  },
});
