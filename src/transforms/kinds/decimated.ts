import { modulo } from '../boundaries.js';
import { analyze, synthesize } from '../one-level.js';
import { bandLength, type Scheme } from '../scheme.js';
import { type Level, lowBandOnly } from '../tree.js';
import { type Kind, treeOf } from './kind.js';

/** Band b sits on the samples whose index is b modulo the dilation, so another origin moves it within its block. */
function fromOrigin(scheme: Scheme, origin: number): Scheme {
  if (origin % scheme.dilation === 0) return scheme;
  const lag = (band: number) => modulo(band - origin, scheme.dilation) - band;
  const moved = (windows: Scheme['analysis']) =>
    windows.map(({ taps, start }, band) => ({ taps, start: start + lag(band) }));
  const surplus = scheme.surplus.map((extra, band) => extra - lag(band));
  return { ...scheme, analysis: moved(scheme.analysis), synthesis: moved(scheme.synthesis), surplus };
}

const withUnknownEnds = (line: Float64Array, { margin }: Scheme): Float64Array =>
  margin
    ? line
        .slice()
        .fill(NaN, 0, margin)
        .fill(NaN, Math.max(0, line.length - margin))
    : line;

export const decimatingLevel = (scheme: Scheme): Level => ({
  dilation: scheme.dilation,
  lengths: (length, { origin }) =>
    scheme.surplus.map((_, band) => bandLength(fromOrigin(scheme, origin), band, length)),
  split: (line, { origin }) => analyze(withUnknownEnds(line, scheme), fromOrigin(scheme, origin)),
  merge: (lines, length, { origin }) => synthesize(lines, length, fromOrigin(scheme, origin)),
});

export const WAVELET_TREE = treeOf(lowBandOnly, true, decimatingLevel);

export const decimated: Kind = {
  name: 'decimated',
  statement: 'Each level filters and downsamples the last approximation along each axis',
  reference: () => WAVELET_TREE,
};
