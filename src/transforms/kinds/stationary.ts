import { tabulate } from '../../arrays.js';
import { lastOf, type Scheme, type Window } from '../scheme.js';
import { circularFilter } from '../stationary.js';
import { type Level, lowBandOnly } from '../tree.js';
import { type Kind, treeOf } from './kind.js';

/** Only periodization is agreed on. In any other mode a coefficient that reaches an end is not known. */
function filtered(
  line: Float64Array,
  window: Window,
  step: number,
  { mode, margin = 0 }: Pick<Scheme, 'mode' | 'margin'>,
): Float64Array {
  const output = circularFilter(line, window, step);
  if (mode === 'periodization') return output;
  const [first, end] = [step * (margin - window.start), line.length - step * (margin + lastOf(window))];
  return output.fill(NaN, 0, Math.max(0, first)).fill(NaN, Math.max(0, end));
}

const levelOf = ({ dilation, synthesis, ...scheme }: Scheme): Level => ({
  dilation,
  lengths: (length) => tabulate(dilation, () => length),
  split: (line, { depth }) =>
    scheme.analysis.map((window) => filtered(line, window, dilation ** depth, scheme)),
  merge: (lines, _, { depth }) =>
    lines
      .map((line, band) => circularFilter(line, synthesis[band], -(dilation ** depth)))
      .reduce((total, part) => total.map((value, t) => value + part[t]))
      .map((value) => value / dilation),
});

export const stationary: Kind = {
  name: 'stationary',
  statement:
    'Level j of the stationary transform filters the last approximation with taps M^(j-1) apart, and keeps every sample',
  reference: () => treeOf(lowBandOnly, false, levelOf),
};
