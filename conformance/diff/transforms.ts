// Each transform as both a library and the reference compute it.
import type { Case } from '../../properties/laws/case.js';
import { schemeIn } from '../../properties/laws/conventions/profile.js';
import { stationaryLayout } from '../../properties/laws/conventions/stationary.js';
import type { OperationName } from '../../properties/laws/library.js';
import { inOrder, oneLevel } from '../../properties/laws/one-level.js';
import { tabulate } from '../../src/arrays.js';
import { dwt2, dwtAxis } from '../../src/transforms/images.js';
import { wavedec } from '../../src/transforms/multilevel.js';
import { dwt } from '../../src/transforms/one-level.js';
import { samplesOf } from '../../src/transforms/samples.js';
import type { Scheme } from '../../src/transforms/scheme.js';
import { circularFilter } from '../../src/transforms/stationary.js';
import { ifMeasured, type Side } from './sides.js';

/** The conventions of one side for one kind of input. */
export interface View extends Scheme {
  fineFirst?: boolean;
}

export interface Transform<Bands = unknown> {
  operations: [forward: OperationName, inverse: OperationName];
  /** What its cases have beside a signal. */
  variants: Pick<Case, 'levels' | 'shape' | 'axis'>[];
  forward(side: Side, input: Case): Promise<Bands>;
  /** The rows of an image, the parts of a complex signal, or the one signal. */
  inverse(side: Side, input: Case, bands: Bands): Promise<number[][]>;
  /** Undefined where the conventions could not be measured. */
  view(side: Side, input: Case): Promise<View | undefined>;
  /** The reference transform in those conventions. */
  model(input: Case, view: View): Bands;
}

async function view({ profile }: Side, { mode, levels }: Case): Promise<View | undefined> {
  const scheme = schemeIn(profile, mode);
  return scheme?.analysis.length
    ? { ...scheme, fineFirst: levels !== undefined && profile.fineFirst }
    : undefined;
}

const of = ({ wavelet }: Side, { mode }: Case) => ({ wavelet, mode });
const forwardOf = (side: Side, input: Case) => ({ ...of(side, input), signal: samplesOf(input.signal) });
const inverseOf = (side: Side, input: Case) => ({ ...of(side, input), length: input.signal.length });
const levelOf = ({ library, profile }: Side) => oneLevel(library, profile.fineFirst);
const depthOf = ({ levels = 1 }: Case) => levels;

const single: Transform<number[][]> = {
  operations: ['dwt', 'idwt'],
  variants: [{}],
  forward: (side, input) => levelOf(side).forward(forwardOf(side, input)),
  inverse: async (side, input, bands) => [await levelOf(side).inverse({ ...inverseOf(side, input), bands })],
  view,
  model: ({ signal }, scheme) => dwt(samplesOf(signal), scheme),
};

const inLevels = (
  forward: 'wavedec' | 'swt',
  inverse: 'waverec' | 'iswt',
): Omit<Transform<number[][]>, 'view' | 'model'> => ({
  operations: [forward, inverse],
  variants: [{ levels: 1 }, { levels: 2 }, { levels: 3 }],
  forward: async (side, input) =>
    (await side.library[forward]({ ...forwardOf(side, input), levels: depthOf(input) })).bands,
  inverse: async (side, input, bands) => [
    (await side.library[inverse]({ ...inverseOf(side, input), bands })).signal,
  ],
});

const multilevel: Transform<number[][]> = {
  ...inLevels('wavedec', 'waverec'),
  view,
  model: (input, scheme) =>
    inOrder(wavedec(samplesOf(input.signal), depthOf(input), scheme), scheme.fineFirst === true),
};

/** Its view has one filter for each band. */
const stationary: Transform<number[][]> = {
  ...inLevels('swt', 'iswt'),
  async view({ library, profile }, input) {
    const { mode } = input;
    const layout =
      mode === 'periodization' && (await ifMeasured(stationaryLayout(library, profile, depthOf(input))));
    return layout
      ? { mode, dilation: 2, analysis: layout.bands, synthesis: [], surplus: [], fineFirst: layout.fineFirst }
      : undefined;
  },
  model: ({ signal }, { analysis, fineFirst = false }) =>
    inOrder(
      analysis.map((filter) => circularFilter(samplesOf(signal), filter)),
      fineFirst,
    ),
};

function imageOf({ signal, shape: [rows, columns] = [] }: Case): number[][] {
  const samples = samplesOf(signal);
  return tabulate(rows, (row) => samples.slice(row * columns, (row + 1) * columns));
}

const SHAPES = [
  [2, 2],
  [4, 6],
  [7, 4],
];
const shapeOf = (side: Side, input: Case) => ({ ...of(side, input), shape: input.shape ?? [] });
const axisOf = ({ axis = 0 }: Case) => ({ axis });

const image: Transform<number[][][]> = {
  operations: ['dwt2', 'idwt2'],
  variants: SHAPES.map((shape) => ({ shape })),
  forward: async (side, input) =>
    (await side.library.dwt2({ ...of(side, input), image: imageOf(input) })).bands,
  inverse: async (side, input, bands) => (await side.library.idwt2({ ...shapeOf(side, input), bands })).image,
  view,
  model: (input, scheme) => dwt2(imageOf(input), scheme),
};

const alongAxis: Transform<number[][][]> = {
  operations: ['dwtAxis', 'idwtAxis'],
  variants: SHAPES.slice(1).flatMap((shape) => ([0, 1] as const).map((axis) => ({ shape, axis }))),
  forward: async (side, input) =>
    (await side.library.dwtAxis({ ...of(side, input), ...axisOf(input), image: imageOf(input) })).bands,
  inverse: async (side, input, bands) =>
    (await side.library.idwtAxis({ ...shapeOf(side, input), ...axisOf(input), bands })).image,
  view,
  model: (input, scheme) => dwtAxis(imageOf(input), axisOf(input).axis, scheme),
};

/** The imaginary part is the signal backwards. */
const complexOf = ({ signal }: Case) => ({ re: samplesOf(signal), im: samplesOf(signal).toReversed() });

const complex: Transform<{ re: number[]; im: number[] }[]> = {
  operations: ['dwtComplex', 'idwtComplex'],
  variants: [{}],
  forward: async (side, input) =>
    (await side.library.dwtComplex({ ...of(side, input), signal: complexOf(input) })).bands,
  inverse: async (side, input, bands) =>
    listsIn((await side.library.idwtComplex({ ...inverseOf(side, input), bands })).signal),
  view,
  model(input, scheme) {
    const [re, im] = listsIn(complexOf(input)).map((part) => dwt(part, scheme));
    return re.map((_, band) => ({ re: re[band], im: im[band] }));
  },
};

export const TRANSFORMS: Transform[] = [single, multilevel, stationary, image, alongAxis, complex];

/** The lists of numbers in bands of any kind. */
export function listsIn(value: unknown): number[][] {
  if (!Array.isArray(value)) return listsIn(['re', 'im'].map((part) => Reflect.get(value as object, part)));
  return typeof value[0] === 'object' ? value.flatMap(listsIn) : [value];
}
