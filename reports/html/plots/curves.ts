import { markup } from '../markup.js';
import {
  type Drawing,
  frame,
  type FrameOptions,
  outline,
  pathThrough,
  type Range,
  rangeOf,
} from './frame.js';

/** Values at equal steps, from one end of the plot to the other. */
export interface Curve {
  name: string;
  values: number[];
}

/** There are this many pairs of a colour and a dash. */
export const STYLES = 4;

export interface CurveOptions extends FrameOptions {
  /** The colour of the first curve. Default 0, that of a low-pass. */
  firstColour?: number;
}

export function curves(
  list: readonly Curve[],
  across: Range,
  note: string,
  options: CurveOptions = {},
): Drawing {
  const { x, y, axes } = frame(across, rangeOf(list.flatMap(({ values }) => rangeOf(values))), options);
  const style = (i: number): string => `s${(i + (options.firstColour ?? 0)) % STYLES} d${i % STYLES}`;
  const paths = list.map(({ values }, i) => {
    const step = (across[1] - across[0]) / Math.max(1, values.length - 1);
    const points = outline(values).map((n): [number, number] => [x(across[0] + n * step), y(values[n])]);
    return markup`<path class="${style(i)}" d="${pathThrough(points)}"/>`;
  });
  const legend = list.map(
    ({ name }, i) =>
      markup`<span><svg viewBox="0 0 72 30" aria-hidden="true"><path class="${style(i)}" d="M0 15h72"/></svg>${name}</span>`,
  );
  return { marks: [axes, paths], note, legend: list.length > 1 && legend };
}
