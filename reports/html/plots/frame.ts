// Axes and paths. Coordinates are whole numbers at three to a pixel, which keeps paths short and smooth.
import { type ScaleLinear, scaleLinear } from 'd3-scale';
import { messageOf, ParameterError, WavecheckError } from '../../../src/errors.js';
import { type Content, type Markup, markup } from '../markup.js';

const WIDTH = 960;
const HEIGHT = 540;
const AREA = { left: 110, right: 930, top: 24, bottom: 484 };
/** A list longer than this is drawn as its least and greatest value in each of half as many columns. */
const MOST_POINTS = 560;

export type Point = [x: number, y: number];
export type Range = [from: number, to: number];

export interface Frame {
  x: ScaleLinear<number, number>;
  y: ScaleLinear<number, number>;
  /** The grid and its labels. */
  axes: Markup;
}

export interface Drawing {
  marks: Content;
  /** What the plot shows, in words. */
  note: string;
  legend?: Content;
}

/** The range of the values and zero. */
export const rangeOf = (values: readonly number[]): Range => [
  values.reduce((least, value) => Math.min(least, value), 0),
  values.reduce((most, value) => Math.max(most, value), 0),
];

type Tick = [value: number, label: string];

function ticksOf(scale: Frame['x'], count: number): Tick[] {
  const size = Math.max(...scale.domain().map(Math.abs));
  const format = scale.tickFormat(count, size >= 1e5 || size < 0.005 ? '~e' : '~f');
  return scale.ticks(count).map((value) => [value, value === 0 ? '0' : format(value)]);
}

export interface FrameOptions {
  /** In place of round numbers. */
  xTicks?: Tick[];
  /** Label whole numbers only. */
  wholeX?: boolean;
}

export function frame(across: Range, [low, high]: Range, { xTicks, wholeX }: FrameOptions = {}): Frame {
  if (!(high - low < 1e300)) throw new WavecheckError('The values are too large, or not finite.');
  const margin = high - low > 1e-300 ? (high - low) / 14 : 1;
  const x = scaleLinear(across, [AREA.left, AREA.right]).interpolate(rounded);
  const y = scaleLinear([low < 0 ? low - margin : 0, high + margin], [AREA.bottom, AREA.top]).interpolate(
    rounded,
  );
  const columns = xTicks ?? ticksOf(x, 5).filter(([value]) => !wholeX || Number.isInteger(value));
  const rows = ticksOf(y, 4);
  const rule = (value: number): string => `M${AREA.left} ${y(value)}H${AREA.right}`;
  const grid = [
    ...rows.map(([value]) => rule(value)),
    ...columns.map(([value]) => `M${x(value)} ${AREA.top}V${AREA.bottom}`),
  ];
  const axes = markup`<path class="grid" d="${grid.join('')}"/><path class="axis" d="${rule(0)}"/>
    ${columns.map(([value, label]) => markup`<text x="${x(value)}" y="${HEIGHT - 18}">${label}</text>`)}
    <g class="y">${rows.map(([value, label]) => markup`<text x="${AREA.left - 14}" y="${y(value) + 10}">${label}</text>`)}</g>`;
  return { x, y, axes };
}

const rounded = (from: number, to: number) => (share: number) => Math.round(from + share * (to - from));

/** A part of the complex plane with one scale on both axes, which holds the given real range and height. */
export function planeFrame([left, right]: Range, height: number): Frame {
  const aspect = (AREA.right - AREA.left) / (AREA.bottom - AREA.top);
  const half = Math.max(height, (right - left) / 2 / aspect);
  // `frame` adds a fourteenth of the height above and below.
  const reach = half * (8 / 7) * aspect;
  return frame([(left + right) / 2 - reach, (left + right) / 2 + reach], [-half, half]);
}

/** The positions to draw: all of a short list, and of a long one those that keep its outline. */
export function outline(values: readonly number[]): number[] {
  if (values.length <= MOST_POINTS) return values.map((_, n) => n);
  const kept = new Set([0]);
  const width = Math.ceil((2 * values.length) / MOST_POINTS);
  for (let start = 0; start < values.length; start += width) {
    let [least, most] = [start, start];
    for (let n = start; n < Math.min(start + width, values.length); n++) {
      if (values[n] < values[least]) least = n;
      if (values[n] > values[most]) most = n;
    }
    kept.add(Math.min(least, most)).add(Math.max(least, most));
  }
  return [...kept.add(values.length - 1)];
}

/** Path data through points of the frame, in relative steps, with level runs joined. */
export function pathThrough(points: readonly Point[]): string {
  const turns = points.filter(([, y], i) => y !== points[i - 1]?.[1] || y !== points[i + 1]?.[1]);
  const steps = turns.slice(1).map(([x, y], i) => `${x - turns[i][0]} ${y - turns[i][1]}`);
  return `M${turns[0].join(' ')}l${steps.join(' ') || '0 0'}`.replaceAll(' -', '-');
}

/** A title and a plot, or the reason why there is none. */
export function figure(title: string, draw: () => Drawing): Markup {
  try {
    const { marks, note, legend } = draw();
    return markup`<figure><figcaption>${title}</figcaption>
      <svg viewBox="0 0 ${WIDTH} ${HEIGHT}" role="img" aria-label="${title}">${marks}</svg>
      ${legend && markup`<div class="legend">${legend}</div>`}<small>${note}</small></figure>`;
  } catch (error) {
    return markup`<figure><figcaption>${title}</figcaption><p>${whyNotDrawn(error)}</p></figure>`;
  }
}

/** The advice of an error about the low-pass is left out: a correct filter may have no scaling function. */
export function whyNotDrawn(error: unknown): string {
  const aboutLowPass = error instanceof ParameterError && error.parameter === 'analysis[0]';
  const message = messageOf(error);
  return `Not drawn. ${aboutLowPass ? message.replace(error.parameter, 'The low-pass').replace(/\. .*/, '.') : message}`;
}
