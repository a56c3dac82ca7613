// One cause is one finding. A failure takes the cause of a plainer case that fails too, or of an earlier request.
import { runCase } from '../../properties/engine/run-case.js';
import { bothWays, forwardOnly } from '../../properties/laws/agreement.js';
import { noise, sidesOf } from '../../properties/laws/calls/call.js';
import { baseOf } from '../../properties/laws/calls/declared.js';
import { type Case, caseOf } from '../../properties/laws/cases/case.js';
import type { Connection } from '../../properties/laws/connection.js';
import type { Trial } from '../../properties/laws/trial.js';
import { tabulate } from '../../src/arrays.js';
import type { EarlierRequest, Result } from '../../src/documents.js';
import { someOf } from '../../src/text.js';
import { bandLength } from '../../src/transforms/index.js';
import type { Standard } from '../../src/verdict/judge.js';

/** One level of the base transform, at each length that the case passes through; and the case in its plainest form. */
function plainerCases({ call, input, profile, model }: Trial): Case[] {
  const { transform, mode, levels, dilation } = call;
  const base = baseOf(profile.transforms, transform, mode);
  const plain = { ...call, precision: transform.precisions[0], layout: undefined };
  const surplus = model?.conventions.surpluses[0] ?? [dilation - 1];
  const at = (side: number, depth: number): number =>
    depth ? bandLength({ dilation, surplus }, 0, at(side, depth - 1)) : side;
  const depths = base !== transform && base.released?.rank === 1 ? levels : 0;
  const lengths = new Set(tabulate(depths, (depth) => sidesOf(call).map((side) => at(side, depth))).flat());
  const line = { ...plain, transform: base, precision: base.precisions[0], levels: 1, axes: [0] };
  const lines = [...lengths]
    .filter((length) => length > 1)
    .flatMap((length) =>
      [input.signal, noise(length)].map((signal) => caseOf({ ...line, shape: [length] }, { signal })),
    );
  const likes =
    plain.precision !== call.precision || call.layout ? [input, { signal: noise(input.signal.length) }] : [];
  return [...lines, ...likes.map((like) => caseOf(plain, like))];
}

/** With `same`, it is the case itself whose bands or round trip are wrong. */
export async function causeBeneath(connection: Connection, input: Case, failure: Result, standard: Standard) {
  const [trial, { signal, factor = 1 }] = [await connection.trial(input), input];
  const threw = failure.worst === undefined;
  const judged = threw || failure.cause === trial.cause('inverse') ? bothWays : forwardOnly;
  const measure = async (one: Case) => judged(await connection.trial(one));
  const scaled = Array.isArray(signal)
    ? signal.map((x) => factor * x)
    : { ...signal, scale: factor * (signal.scale ?? 1) };
  const own = [input, ...(factor === 1 ? [] : [{ ...input, signal: scaled, factor: undefined }])];
  for (const candidate of [...plainerCases(trial), ...own]) {
    const outcome = await runCase({ measure }, candidate, standard);
    if (outcome.verdict === 'stopped') return undefined;
    const cause =
      'error' in outcome ? threw && (outcome.error as { label?: string }).label : outcome.residual.cause;
    if (outcome.verdict === 'fail' && cause) return { cause, same: own.includes(candidate) };
  }
  return undefined;
}

function requestWords({ operation, transform = operation, wavelet, mode, shape, precision }: EarlierRequest) {
  const what =
    operation === 'forward' || operation === 'filters' ? transform : `the ${operation} of ${transform}`;
  const which = wavelet && `with ${typeof wavelet === 'string' ? wavelet : 'a custom bank'}`;
  const how = [
    shape && `on ${shape.join(' x ')} samples`,
    mode && `in mode ${mode}`,
    precision && `in ${precision}`,
  ];
  return [what, which, ...how].filter(Boolean).join(' ');
}

export const historyWords = ({ after }: Case): string =>
  after
    ? `it fails only after ${someOf(after.map(requestWords), 2)}`
    : 'it does not fail again, neither alone nor after the requests that came before it';
