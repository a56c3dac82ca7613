import { JPEG_2000 } from '../../../src/lifting/jpeg2000.js';
import { liftingLevel } from '../../../src/lifting/lift.js';
import { analyzeTree, type Band, lowBandOnly, mapEntries } from '../../../src/transforms/index.js';
import { holds } from '../../../src/verdict/judge.js';
import { exactly } from '../../../src/verdict/residual.js';
import { UnsupportedCase } from '../../engine/signals.js';
import { bothWays } from '../agreement.js';
import { ratioOf } from '../conventions/fit.js';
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
    if (bands.every(({ data }) => data.every(Number.isInteger))) return bothWays(trial, bands);
    return { ...exactly('every coefficient is a whole number', false, true), cause: trial.cause() };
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
    const name = transform.claims?.standard ?? '';
    const [scheme, known] = [JPEG_2000.get(name), [...JPEG_2000.keys()].join(' and ')];
    if (!scheme || (transform.integers && scheme.scale))
      throw new UnsupportedCase(`there is no reference for ${name}; there is one for ${known}`);
    const [bands, cause] = [await trial.forward(), `${transform.name} is not ${name}`];
    const plan = { level: liftingLevel(scheme, { integers: !!transform.integers }), levels, axes, origin };
    const expected = analyzeTree(trial.array, lowBandOnly, plan);
    if (!transform.integers) {
      // The editions of the standard scale the bands differently. The other laws hold the gains to one choice.
      const gains = expected.map((band, b) => Math.abs(ratioOf(bands[b], band).ratio) || 1);
      const scaled = expected.map((band, b) => mapEntries(band, (value) => gains[b] * value));
      return trial.compare(name, bands, scaled, {}, cause);
    }
    const against = (wanted: Band[]) =>
      difference(name, bands, wanted, { unit: 1, size: 0, conditioning: 1, roundoff: 0 });
    // Rounding makes the order of the axes matter, and an array's first axis may be either its rows or its columns.
    const turned = analyzeTree(trial.array, lowBandOnly, {
      ...plan,
      axes: axes.toReversed(),
      origin: origin?.toReversed(),
    });
    const byPath = new Map(turned.map((band) => [String(band.path?.map((step) => step.toReversed())), band]));
    const other = against(expected.map((band) => byPath.get(String(band.path)) ?? band));
    return { ...(holds(other) ? other : against(expected)), cause };
  },
};
