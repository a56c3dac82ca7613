import { JPEG_2000 } from '../../../src/lifting/jpeg2000.js';
import { liftingLevel } from '../../../src/lifting/lift.js';
import { type Band, mapEntries } from '../../../src/transforms/tensor.js';
import { analyzeTree, lowBandOnly } from '../../../src/transforms/tree.js';
import { holds } from '../../../src/verdict/judge.js';
import { exactly } from '../../../src/verdict/residual.js';
import { UnsupportedCase } from '../../engine/signals.js';
import { bothWays, causeOf, forwardTolerance } from '../agreement.js';
import { ratioOf } from '../conventions/search.js';
import { difference } from '../difference.js';
import type { TransformLaw } from '../law.js';

export const integers: TransformLaw = {
  id: 'transform.integers',
  statement:
    'An integer transform gives whole numbers near those of its linear transform, and inverts exactly over its whole range.',
  scopes: ['wavelet', 'library'],
  takes: (transform) => transform.integers !== undefined,
  each: ['transform', 'mode', 'signal'],
  pairs: true,
  async measure(trial) {
    const bands = await trial.forward();
    const whole = exactly(
      'every coefficient is a whole number',
      bands.every(({ data }) => data.every(Number.isInteger)),
      true,
    );
    return holds(whole) ? bothWays(trial, bands) : { ...whole, cause: causeOf(trial, 'forward') };
  },
};

export const standard: TransformLaw = {
  id: 'transform.standard',
  statement:
    "A transform that claims to be JPEG 2000's 5/3 is so bit for bit, and one that claims its 9/7 is so up to the gain of each band.",
  scopes: ['wavelet', 'library'],
  takes: ({ claims, kind }, { mode }) =>
    claims?.standard !== undefined && kind === 'decimated' && mode === 'whole-sample',
  each: ['transform', 'signal'],
  pairs: true,
  async measure(trial) {
    const { transform, levels, axes, origin } = trial.call;
    const { standard: name = '' } = transform.claims ?? {};
    const scheme = JPEG_2000.get(name);
    const isExact = transform.integers !== undefined;
    if (!scheme || (isExact && scheme.scale))
      throw new UnsupportedCase(
        `there is no reference for ${name}; there is one for ${[...JPEG_2000.keys()].join(' and ')}`,
      );
    const bands = await trial.forward();
    const level = liftingLevel(scheme, { integers: isExact });
    const cause = `${transform.name} is not ${name}`;
    const expected = analyzeTree(trial.array, lowBandOnly, { level, levels, axes, origin });
    if (!isExact) {
      // The editions of the standard scale the bands differently. The other laws hold the gains to one choice.
      const gains = expected.map((band, b) => Math.abs(ratioOf(bands[b], band).ratio) || 1);
      const scaled = expected.map((band, b) => mapEntries(band, (value) => gains[b] * value));
      return { ...difference(name, bands, scaled, forwardTolerance(trial, scaled)), cause };
    }
    const against = (wanted: Band[]) => ({
      ...difference(name, bands, wanted, { unit: 1, size: 0, conditioning: 1, roundoff: 0 }),
      cause,
    });
    // Rounding makes the order of the axes matter, and an array's first axis may be either its rows or its columns.
    const turned = new Map(
      analyzeTree(trial.array, lowBandOnly, {
        level,
        levels,
        axes: axes.toReversed(),
        origin: origin?.toReversed(),
      }).map((band) => [String(band.path?.map((step) => step.toReversed())), band]),
    );
    const other = against(expected.map((band) => turned.get(String(band.path)) ?? band));
    return holds(other) ? other : against(expected);
  },
};
