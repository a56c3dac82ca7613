import { tabulate } from '../../../src/arrays.js';
import type { Mode } from '../../../src/documents.js';
import { transposed } from '../../../src/transforms/images.js';
import { samplesOf } from '../../../src/transforms/samples.js';
import { judge } from '../../../src/verdict/judge.js';
import { exactly, type Residual } from '../../../src/verdict/residual.js';
import { type Case, withShape } from '../case.js';
import { cutTo, difference, type Tolerance, toleranceOf } from '../compare.js';
import { familyOf } from '../conventions/layout.js';
import { leadingModes, noise } from '../examples.js';
import { ifSupported, type Law, type Setting, type Trial } from '../law.js';
import { tableSlack } from '../single/round-trip.js';
import { byForward, byInverse, type Forward, type Inverse, mapInTurn } from './oracles.js';

type Image = number[][];

/** One level along each of the axes in turn. */
async function split(image: Image, [axis, ...rest]: number[], level: Forward): Promise<Image[]> {
  if (axis === undefined) return [image];
  const turn = (rows: Image) => (axis === 0 ? transposed(rows) : rows);
  const lines = await mapInTurn(turn(image), (line) => level(line));
  const parts = lines[0].map((_, band) => turn(lines.map((line) => line[band])));
  return (await mapInTurn(parts, (part) => split(part, rest, level))).flat();
}

async function join(
  bands: Image[],
  [axis, ...rest]: number[],
  shape: number[],
  level: Inverse,
  count: number,
): Promise<Image> {
  if (axis === undefined) return bands[0];
  const turn = (rows: Image) => (axis === 0 ? transposed(rows) : rows);
  const each = bands.length / count;
  const groups = tabulate(count, (band) => bands.slice(band * each, (band + 1) * each));
  const parts = (await mapInTurn(groups, (group) => join(group, rest, shape, level, count))).map(turn);
  return turn(
    await mapInTurn(parts[0], (_, line) =>
      level(
        parts.map((part) => part[line] ?? []),
        shape[axis],
      ),
    ),
  );
}

const shapesOf = (images: Image[]): string =>
  images
    .slice(0, 16)
    .map((image) => `${image.length} x ${image[0]?.length ?? 0}`)
    .join(', ');

/** Compares the shapes, and then the rows of all the images as one list. */
function imageDifference(name: string, actual: Image[], expected: Image[], tolerance: Tolerance): Residual {
  const shapes = exactly(`the shapes in ${name}`, shapesOf(actual), shapesOf(expected));
  return shapes.value === 0 ? difference(name, actual.flat(), expected.flat(), tolerance) : shapes;
}

async function measure(input: Case, trial: Trial): Promise<Residual[]> {
  const { wavelet, mode, axis, shape = [1, input.signal.length] } = input;
  const { library, profile } = trial;
  const samples = samplesOf(input.signal);
  const image = tabulate(shape[0], (row) => samples.slice(row * shape[1], (row + 1) * shape[1]));
  const axes = axis === undefined ? [0, 1] : [axis];
  const name = axis === undefined ? 'dwt2' : `dwtAxis along axis ${axis}`;
  const work = { mode, axes: axes.length, length: Math.min(...axes.map((along) => shape[along])) };

  const { bands } = await (axis === undefined
    ? library.dwt2({ wavelet, mode, image })
    : library.dwtAxis({ wavelet, mode, image, axis }));
  const forward = await byForward(input, trial, async (level) =>
    imageDifference(name, bands, await split(image, axes, level), toleranceOf(profile, samples, work)),
  );
  const residuals = [
    forward ?? exactly(`the number of bands of ${name}`, bands.length, profile.dilation ** axes.length),
  ];
  if (judge(residuals).verdict === 'fail') return residuals;

  const request = { wavelet, mode, bands, shape };
  const back = await ifSupported(
    axis === undefined ? library.idwt2(request) : library.idwtAxis({ ...request, axis }),
  );
  if (!back) return residuals;
  const cut = <T>(list: T[], along: number) =>
    axes.includes(along) ? cutTo(list, shape[along], profile, mode) : list;
  const output = [cut(back.image, 0).map((row) => cut(row, 1))];
  const tolerance = toleranceOf(profile, samples, { ...work, roundTrip: true });
  const slack = profile.layouts[familyOf(mode)] ? 0 : tableSlack(profile, tolerance, axes.length);
  const against = async (level: Inverse) =>
    imageDifference(`i${name}`, output, [await join(bands, axes, shape, level, profile.dilation)], tolerance);
  return [
    ...residuals,
    await byInverse(
      input,
      trial,
      imageDifference(`i${name}`, output, [image], { ...tolerance, slack }),
      against,
    ),
  ];
}

const LONGEST_EXPANSIVE = 32;

/** Wide and tall, odd and even, square, and longer than the filter along each axis. */
function images(setting: Setting): Case[] {
  const { wavelet, modes, taps, thorough } = setting;
  const of = (some: Mode[], rows: number, columns: number) =>
    some.map((mode) => withShape({ wavelet, mode, signal: noise(1) }, [rows, columns]));
  // An expansive band of the smallest image has a quarter of the square of the filter length.
  const all = taps <= LONGEST_EXPANSIVE ? modes : modes.slice(0, 1);
  const leading = leadingModes(setting).filter((mode) => all.includes(mode));
  if (!thorough) return of(modes.slice(0, 1), 3, 6);
  return [
    ...of(leading, 2, 4),
    ...of(leading, 4, 4),
    ...of(leading, 5, 2),
    ...of(leading, taps + 2, 4),
    ...of(all, 3, 7),
  ];
}

export const twoDimensions: Law = {
  id: 'transform.two-dimensions',
  statement:
    'The transform of an image of any shape is one level along each axis, and its inverse returns the image.',
  fault: 'the two-dimensional transform is not one level along each axis',
  operations: ['dwt2'],
  cost: 4,
  examples: images,
  measure,
};

export const alongAxis: Law = {
  id: 'transform.axis',
  statement:
    'The transform along an axis is one level on each line along it, and its inverse returns the image.',
  fault: 'the transform along an axis is not one level on each line',
  operations: ['dwtAxis'],
  examples: (setting) =>
    images(setting).flatMap((input) => [
      { ...input, axis: 1 as const },
      { ...withShape(input, (input.shape ?? []).toReversed()), axis: 0 as const },
    ]),
  measure,
};
