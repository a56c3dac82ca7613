// A failure that a fresh library does not show needs an earlier request. This finds which.
import type { EarlierRequest } from '../../src/documents.js';
import { someOf } from '../../src/text.js';

/** As few of the suspects as halving finds. Undefined where even all of them do not bring the failure back. */
export async function neededRequests(
  suspects: EarlierRequest[],
  failsAfter: (requests: EarlierRequest[]) => Promise<boolean>,
): Promise<EarlierRequest[] | undefined> {
  if (!(await failsAfter(suspects))) return undefined;
  let needed = suspects;
  for (
    let size = Math.ceil(needed.length / 2), tries = 0;
    needed.length > 1 && tries < 24;
    size = Math.min(Math.ceil(size / 2), Math.ceil(needed.length / 2))
  ) {
    const before = needed.length;
    for (let from = 0; from < needed.length && needed.length > 1 && tries++ < 24;) {
      const fewer = needed.toSpliced(from, size);
      if (fewer.length > 0 && (await failsAfter(fewer))) needed = fewer;
      else from += size;
    }
    if (size === 1 && needed.length === before) break;
  }
  return needed;
}

function requestWords({
  operation,
  transform = operation,
  wavelet,
  mode,
  shape,
  precision,
}: EarlierRequest): string {
  const what =
    operation === 'forward' || operation === 'filters' ? transform : `the ${operation} of ${transform}`;
  const which = wavelet && `with ${typeof wavelet === 'string' ? wavelet : 'a custom bank'}`;
  return [
    what,
    which,
    shape && `on ${shape.join(' x ')} samples`,
    mode && `in mode ${mode}`,
    precision && `in ${precision}`,
  ]
    .filter(Boolean)
    .join(' ');
}

export const historyWords = (needed?: readonly EarlierRequest[]): string =>
  needed
    ? `it fails only after ${someOf(needed.map(requestWords), 2)}`
    : 'it does not fail again, neither alone nor after the requests that came before it';
