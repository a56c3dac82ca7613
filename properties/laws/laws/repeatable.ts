import type { Bank } from '../../../src/documents.js';
import { stringify } from '../../../src/json.js';
import { sizeOf } from '../../../src/transforms/index.js';
import { holds } from '../../../src/verdict/judge.js';
import { exactly, type Residual } from '../../../src/verdict/residual.js';
import { ifAnswered, ifSupported } from '../../engine/signals.js';
import { arrayOf, type Call, probeNoise } from '../calls/call.js';
import { modesOf, operationOf } from '../calls/declared.js';
import { fitted } from '../calls/sizes.js';
import { difference } from '../difference.js';
import type { TransformLaw } from '../law.js';

export const DEPENDS_ON_HISTORY = 'an answer depends on earlier requests';

const tapsOf = ({ dilation, analysis, synthesis }: Bank) => stringify([dilation, analysis, synthesis]);

/** Requests that may leave something in a buffer or a cache of this one. */
function interludes(call: Call): [words: string, call: Call | undefined][] {
  const { transform, shape, axes, mode, precision } = call;
  const modes = modesOf(transform);
  const next = modes[(modes.indexOf(mode) + 1) % modes.length];
  const other = transform.precisions.find((type) => type !== precision);
  return [
    ['another signal', call],
    ['a longer signal', fitted({ ...call, shape: shape.with(axes[0], Math.ceil(1.5 * shape[axes[0]]) + 8) })],
    [`a request in mode ${next}`, next === mode ? undefined : fitted({ ...call, mode: next })],
    [`a request in ${other}`, other && { ...call, precision: other }],
  ];
}

export const repeatability: TransformLaw = {
  id: 'transform.repeatable',
  statement: 'A request gets the same answer after other requests as before them.',
  scopes: ['wavelet', 'library'],
  share: 1 / 32,
  takes: () => true,
  classes: ({ size }, { large }) => ({
    ...{ depth: [1, 3], dimensions: [0], placing: ['alone'], signal: ['noise'], form: ['even'] },
    size: size.filter((_, k) => !large || (k % 2 === 1 && k < 9)),
  }),
  each: ['factor'],
  pairs: true,
  partOf: () => '',
  async measure(trial) {
    const { call, profile, input, array, forward, inverse } = trial;
    const [{ caller, given }, bands] = [profile, await forward()];
    const [output, tolerance] = [
      await ifSupported(inverse(bands)),
      trial.rounding('roundTrip', [array, ...bands]),
    ];
    const residuals: Residual[] = [];
    for (const [words, other] of interludes(call)) {
      if (!other || (residuals.length > 0 && !holds(residuals))) continue;
      const signal =
        other === call && input.other ? arrayOf(call, input.other) : probeNoise(other, sizeOf(other.shape));
      await ifAnswered(caller.forward(other, signal).then((given) => caller.inverse(other, given)));
      residuals.push(difference(`${call.transform.name} after ${words}`, await forward(), bands, tolerance));
      const name = `${operationOf(call.transform, 'inverse')} after ${words}`;
      if (output) residuals.push(difference(name, [await inverse(bands)], [output], tolerance));
    }
    if (given && typeof call.wavelet === 'string') {
      const { bank } = await caller.library.filters({ wavelet: call.wavelet });
      residuals.push(exactly('the table is as it was', tapsOf(bank) === tapsOf(given), true));
    }
    return residuals.map((residual) => ({ ...residual, strict: true, cause: DEPENDS_ON_HISTORY }));
  },
};
