import { isPaperOperation } from '../../conformance/papers/operations.js';
import { referenceResult } from '../../conformance/papers/reference.js';
import { comparable } from '../../conformance/vectors/compare.js';
import type { VectorCorpus, VectorRequest } from '../../src/documents.js';
import { alpayCases } from './alpay.js';
import { arrayCases, arrayResult } from './arrays.js';
import { charinaCases } from './charina.js';
import { mansourCases } from './mansour.js';
import { steffenCases } from './steffen.js';
import { transformCases, transformResult } from './transforms.js';

/** The reference implementation's answer to any request of the corpus. */
export const resultFor = (request: VectorRequest): object =>
  isPaperOperation(request.op)
    ? referenceResult(request.op, request)
    : 'transform' in request
      ? arrayResult(request)
      : transformResult(request);

export function buildCorpus(): VectorCorpus {
  const drafts = [
    ...alpayCases,
    ...steffenCases,
    ...charinaCases,
    ...mansourCases,
    ...transformCases,
    ...arrayCases,
  ];
  const cases = drafts.map((vector) =>
    'reject' in vector
      ? vector
      : { ...vector, expected: comparable(vector, resultFor(vector.request)) as object },
  );
  return { format: 'wavecheck-vectors', version: 1, cases };
}
