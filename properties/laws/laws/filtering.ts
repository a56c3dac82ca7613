// The laws that compare a transform with the reference, and invert it. They differ only in the cases that they take.
import {
  BOUNDARIES,
  type BoundaryMode,
  familyOf,
  KINDS,
  MODES,
  PRECISIONS,
} from '../../../src/transforms/index.js';
import { holds } from '../../../src/verdict/judge.js';
import { exactly, type Residual } from '../../../src/verdict/residual.js';
import { UnsupportedCase } from '../../engine/signals.js';
import { bothWays, forwardOnly, roundTrip } from '../agreement.js';
import { arrayOf, type Call, noise } from '../calls/call.js';
import type { Transform } from '../calls/declared.js';
import { type Classes, WIDEST_POWER } from '../cases/classes.js';
import { keepsEnough, schemesOf } from '../conventions/conventions.js';
import { modelOf, predicted } from '../conventions/model.js';
import { difference } from '../difference.js';
import type { TransformLaw } from '../law.js';
import type { Trial } from '../trial.js';

const isDecimated = ({ kind, integers }: Transform): boolean => kind === 'decimated' && !integers;

/** The fewest levels and axes. */
export const PLAINEST = { depth: [1], dimensions: [0], placing: ['alone'] } satisfies Partial<Classes>;

export const oneLevel: TransformLaw['takes'] = (transform, { isBase }) => isBase && isDecimated(transform);

export const oneLine: typeof oneLevel = (one, where) => oneLevel(one, where) && one.dimensions[0] === 1;

async function backOnly(trial: Trial): Promise<Residual[]> {
  const residuals = await roundTrip(trial, await trial.forward());
  if (residuals.length === 0) throw new UnsupportedCase('the inverse does not take this input');
  return residuals;
}

/** The other mode whose bands the library gives, on a signal long enough to tell. */
async function lookalike(trial: Trial): Promise<string | undefined> {
  const { profile, model } = trial;
  const call = profile.callFor(trial.call.transform, trial.call.mode, [2 * profile.taps + 6]);
  if (!call || call.shape.length > 1 || !model) return undefined;
  const long = trial.with({ call, array: arrayOf(call, noise(call.shape[0])) });
  const [bands, matching] = [await long.forward(), [] as string[]];
  for (const mode of MODES.filter((one) => one !== 'own')) {
    const other = familyOf(mode) === familyOf(call.mode) ? model : await modelOf(profile, { ...call, mode });
    const [expected] = other ? predicted(other, { ...call, mode }, long.array, bands) : [[]];
    if (holds(difference('', bands, expected, long.tolerance(bands)))) matching.push(mode);
  }
  const isOther = matching.length === 1 && matching[0] !== call.mode;
  return isOther ? `these are the bands of mode ${matching[0]}` : undefined;
}

function lengthClass({ shape: [length], dilation }: Call, taps: number): string {
  if (length < taps) return 'signals shorter than the filter';
  return dilation === 2
    ? `${length % 2 ? 'odd' : 'even'} lengths`
    : `lengths ${length % dilation} modulo ${dilation}`;
}

export const modeLaws = MODES.map((mode): TransformLaw => ({
  id: `transform.mode-${mode}`,
  statement: `In mode ${mode}, one level filters the signal ${BOUNDARIES[mode].words}.`,
  takes: (transform, where) => where.mode === mode && oneLevel(transform, where),
  classes: () => PLAINEST,
  each: ['size', 'form', 'transform'],
  pairs: true,
  partOf: lengthClass,
  async measure(trial) {
    const [{ call, array, profile, model }, bands] = [trial, await trial.forward()];
    const residuals = await forwardOnly(trial, bands);
    // An inverse can complete mirrored bands by itself. Without an inverse, only a unitary bank says which coefficients are needed.
    const needsAll = familyOf(mode) === 'expansive' && !BOUNDARIES[mode].mirrors;
    if (!model || !needsAll || !(model.conventions.synthesis ?? profile.defects.unitary < 0.01))
      return residuals;
    const schemes = schemesOf(model.conventions, mode);
    const isKept = keepsEnough(
      schemes.length > 1 ? predicted(model, call, array, bands)[1] : schemes[0],
      call.shape[0],
    );
    const kept = exactly(`mode ${mode} keeps every coefficient that the signal needs`, isKept, true);
    return [...residuals, { ...kept, cause: trial.cause() }];
  },
  explain: lookalike,
}));

const inverts = ({ domains, reference, integers }: Transform, mode: BoundaryMode): boolean =>
  !integers && (domains.inverse.has(mode) || reference?.addsUp === true);

export const reconstruction: TransformLaw = {
  id: 'transform.reconstruction',
  statement: 'The inverse of one level returns the signal, as nearly as the table allows.',
  takes: (transform, { mode, isBase }) =>
    isBase && inverts(transform, mode) && transform.kind !== 'stationary',
  classes: () => PLAINEST,
  each: ['mode', 'size', 'form', 'transform'],
  pairs: true,
  follows: 'consequence',
  roundTrip: true,
  measure: backOnly,
};

function inPrecisions(complex: boolean): Pick<TransformLaw, 'takes' | 'classes' | 'share'> {
  const wanted = ({ precisions }: Transform) =>
    precisions.filter((type, i) => (PRECISIONS[type].complex ? complex : !complex && i > 0));
  return {
    share: 1 / 4,
    takes: (transform) => !transform.integers && wanted(transform).length > 0,
    classes: (_, { wavelets }) => ({
      precision: [...new Set(wavelets.flatMap((one) => one.transforms.flatMap(wanted)))],
    }),
  };
}

const WIDEST = 2 ** WIDEST_POWER;
const upToImages = ({ size }: Classes) =>
  size.filter(([least]) => least <= WIDEST).map(([least, most]) => [least, Math.min(most, WIDEST)] as const);

const byDepth = ({ levels }: Call) => (levels === 1 ? 'one level' : 'several levels');
const stationary = { partOf: byDepth, stored: () => ({ transform: 'swt' }) };
const common = {
  scopes: ['wavelet', 'library'],
  pairs: true,
  follows: 'derived',
  measure: (trial: Trial) => bothWays(trial),
} as const;

export const multilevel: TransformLaw = {
  ...common,
  id: 'transform.multilevel',
  statement:
    'A transform of J levels is one level applied J times to the approximation, and its inverse returns the signal.',
  scopes: ['wavelet'],
  takes: (one) => isDecimated(one) && one.dimensions[0] === 1 && (one.released?.multilevel ?? !one.released),
  classes: () => ({ dimensions: [1], placing: ['alone'], aspect: ['square'] }),
  stored: () => ({ transform: 'wavedec' }),
};

/** Each other kind has the law of its name. */
const kindLaws = KINDS.filter(({ name }) => name !== 'decimated').map(
  ({ name, statement }): TransformLaw => ({
    ...common,
    ...(name === 'stationary' && {
      ...stationary,
      forwardOnly: true,
      measure: (trial) => forwardOnly(trial),
    }),
    id: `transform.${name}`,
    statement,
    takes: ({ kind, integers }) => kind === name && !integers,
  }),
);

export const derivedLaws: TransformLaw[] = [
  multilevel,
  {
    ...common,
    id: 'transform.two-dimensions',
    statement:
      'The transform of an image or a volume is one level along each axis, and its inverse returns the array.',
    takes: (transform) => isDecimated(transform) && transform.dimensions.some((count) => count > 1),
    classes: (all) => ({
      dimensions: all.dimensions.filter((n) => n > 1),
      placing: ['alone'],
      size: upToImages(all),
    }),
    stored: () => ({ transform: 'dwt2' }),
  },
  {
    ...common,
    id: 'transform.axis',
    statement:
      'The transform along some axes, in any order, leaves the others alone, and its inverse returns the array.',
    share: 1 / 4,
    takes: (transform) => isDecimated(transform) && transform.extraAxes === true,
    classes: (all, { large }) => ({
      placing: [...all.placing.slice(1), ...(large ? (['many before', 'many after'] as const) : [])],
      size: upToImages(all),
    }),
    together: [['placing', 'mode']],
    stored: () => ({ transform: 'dwtAxis' }),
  },
  ...kindLaws,
  {
    ...common,
    ...stationary,
    id: 'transform.stationary-reconstruction',
    statement: 'The inverse of the stationary transform returns the signal, as nearly as the table allows.',
    takes: (transform, { mode }) => transform.kind === 'stationary' && inverts(transform, mode),
    roundTrip: true,
    measure: backOnly,
  },
  {
    ...common,
    ...inPrecisions(true),
    id: 'transform.complex',
    statement:
      'A complex array is transformed as its real and imaginary parts are, and the inverse returns both.',
    stored: () => ({ transform: 'dwtComplex' }),
  },
  {
    ...common,
    ...inPrecisions(false),
    id: 'transform.precision',
    statement:
      'In each further precision, such as float32, a transform and its inverse are as right as that precision allows.',
    stored: ({ precision }, [first]) => ({ precision: precision ?? first?.precisions[1] ?? 'float16' }),
  },
];
