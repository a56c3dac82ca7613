// The reference implementation as an adapter would present it: from the fields of a request to a result.
import { constructAlpay } from '../../src/alpay/construct.js';
import { evaluateAlpay } from '../../src/alpay/evaluate.js';
import { factorAlpay } from '../../src/alpay/factor.js';
import { realizeAlpay } from '../../src/alpay/realize.js';
import { realizeCharina } from '../../src/charina/abcd.js';
import { constructCharina } from '../../src/charina/construct.js';
import { factorCharina } from '../../src/charina/factor.js';
import type { Rows, Scalar } from '../../src/documents.js';
import { fromRows, toRows } from '../../src/linalg/matrix.js';
import { constructMansour } from '../../src/mansour/construct.js';
import { factorMansour } from '../../src/mansour/factor.js';
import { realizationDocument } from '../../src/realizations/realization.js';
import { factorSteffen } from '../../src/steffen/factor.js';
import { constructSteffen } from '../../src/steffen/householder.js';
import { regularFilter } from '../../src/steffen/regular.js';
import type { PaperOperation } from './operations.js';

/** The schema has settled which parameters and which kind of bank go with each operation. */
interface Fields {
  parameters: never;
  bank: never;
  points: Scalar[];
  coefficients: Rows[];
}

const OPERATIONS: Record<PaperOperation, (request: Fields) => object> = {
  evaluateAlpay: ({ parameters, points }) => ({ values: evaluateAlpay(parameters, points).map(toRows) }),
  constructAlpay: ({ parameters }) => ({ bank: constructAlpay(parameters) }),
  realizeAlpay: ({ parameters }) => ({ realization: realizationDocument(realizeAlpay(parameters)) }),
  factorAlpay: ({ bank }) => ({ parameters: factorAlpay(bank).parameters }),
  constructSteffen: ({ parameters }) => ({ bank: constructSteffen(parameters) }),
  regularFilter: ({ parameters }) => ({ taps: regularFilter(parameters) }),
  factorSteffen: ({ bank }) => ({ parameters: factorSteffen(bank).parameters }),
  constructCharina: ({ parameters }) => ({ coefficients: constructCharina(parameters).map(toRows) }),
  realizeCharina: ({ coefficients }) => ({
    realization: realizationDocument(realizeCharina(coefficients.map(fromRows))),
  }),
  factorCharina: ({ bank }) => ({ parameters: factorCharina(bank).parameters }),
  constructMansour: ({ parameters }) => ({ taps: constructMansour(parameters) }),
  factorMansour: ({ bank }) => ({ parameters: factorMansour(bank).parameters }),
};

/** The reference's result for a request that is valid under spec/paper-operations.schema.json. */
export const referenceResult = (operation: PaperOperation, request: object): object =>
  OPERATIONS[operation](request as Fields);
