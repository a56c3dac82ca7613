// The laws that compare a transform with the reference, and invert it. They differ only in the cases that they take.
import { BOUNDARIES, type BoundaryMode, familyOf, MODES } from '../../../src/transforms/boundaries.js';
import { KINDS } from '../../../src/transforms/kinds/index.js';
import { PRECISIONS } from '../../../src/transforms/precisions.js';
import { holds } from '../../../src/verdict/judge.js';
import { exactly, type Residual } from '../../../src/verdict/residual.js';
import { UnsupportedCase } from '../../engine/signals.js';
import { agreement, bothWays, causeOf, forwardTolerance, roundTrip } from '../agreement.js';
import { arrayOf, noise } from '../calls/arrays.js';
import type { Transform } from '../calls/declared.js';
import { type Classes, type Range, type Setting, WIDEST_POWER } from '../cases/classes.js';
import { keepsEnough, schemesOf } from '../conventions/conventions.js';
import { modelOf, predicted } from '../conventions/model.js';
import { probeCall } from '../conventions/probe.js';
import { difference } from '../difference.js';
import { type TransformLaw, type Trial, unmeasured } from '../law.js';

export const isDecimated = ({ kind, integers }: Transform): boolean => kind === 'decimated' && !integers;

/** The fewest levels and axes. */
export const PLAINEST = { depth: [1], dimensions: [0], placing: ['alone'] } satisfies Partial<Classes>;

export const oneLevel = {
  takes: (transform, { isBase }) => isBase && isDecimated(transform),
  classes: () => PLAINEST,
} satisfies Partial<TransformLaw>;

async function forwardOnly(trial: Trial, bands?: Awaited<ReturnType<Trial['forward']>>): Promise<Residual[]> {
  const residuals = await agreement(trial, bands ?? (await trial.forward()));
  if (residuals.length === 0) throw unmeasured();
  return residuals;
}

async function backOnly(trial: Trial): Promise<Residual[]> {
  const residuals = await roundTrip(trial, await trial.forward());
  if (residuals.length === 0) throw new UnsupportedCase('the inverse does not take this input');
  return residuals;
}

/** The other mode whose bands the library gives, on a signal long enough to tell. */
async function lookalike(trial: Trial): Promise<string | undefined> {
  const { profile, model } = trial;
  const call = probeCall(profile, trial.call.transform, trial.call.mode, [2 * profile.taps + 6]);
  if (!call || call.shape.length > 1 || !model) return undefined;
  const array = arrayOf(call, noise(call.shape[0]));
  const bands = await profile.caller.forward(call, array);
  const matching = [];
  for (const mode of MODES.filter((one) => one !== 'own')) {
    const other = familyOf(mode) === familyOf(call.mode) ? model : await modelOf(profile, { ...call, mode });
    const [expected] = other ? predicted(other, { ...call, mode }, array, bands) : [[]];
    if (holds(difference('', bands, expected, forwardTolerance({ ...trial, call, array }, bands))))
      matching.push(mode);
  }
  return matching.length === 1 && matching[0] !== call.mode
    ? `these are the bands of mode ${matching[0]}`
    : undefined;
}

export const modeLaws = MODES.map((mode: BoundaryMode): TransformLaw => ({
  ...oneLevel,
  id: `transform.mode-${mode}`,
  statement: `In mode ${mode}, one level filters the signal ${BOUNDARIES[mode].words}.`,
  takes: (transform, where) => where.mode === mode && oneLevel.takes(transform, where),
  each: ['size', 'form', 'transform'],
  pairs: true,
  partOf: ({ shape: [length], dilation = 2 }, taps) =>
    length < taps
      ? 'signals shorter than the filter'
      : dilation === 2
        ? `${length % 2 ? 'odd' : 'even'} lengths`
        : `lengths ${length % dilation} modulo ${dilation}`,
  async measure(trial) {
    const { call, array, profile, model } = trial;
    const bands = await trial.forward();
    const residuals = await forwardOnly(trial, bands);
    // An inverse can complete mirrored bands by itself. Without an inverse, only a unitary bank says which coefficients are needed.
    const needsAll =
      familyOf(mode) === 'expansive' &&
      !BOUNDARIES[mode].mirrors &&
      (model?.conventions.synthesis ?? profile.defects.unitary < 0.01);
    if (!model || !needsAll) return residuals;
    const [, scheme] =
      model.conventions.surpluses.length > 1
        ? predicted(model, call, array, bands)
        : [[], schemesOf(model.conventions, mode)[0]];
    const kept = exactly(
      `mode ${mode} keeps every coefficient that the signal needs`,
      keepsEnough(scheme, call.shape[0]),
      true,
    );
    return [...residuals, { ...kept, cause: causeOf(trial, 'forward') }];
  },
  explain: lookalike,
}));

const inverts = ({ domains, reference }: Transform, mode: BoundaryMode): boolean =>
  domains.inverse.has(mode) || reference?.addsUp === true;

export const reconstruction: TransformLaw = {
  id: 'transform.reconstruction',
  statement: 'The inverse of one level returns the signal, as nearly as the table allows.',
  takes: (transform, { mode, isBase }) =>
    isBase && inverts(transform, mode) && !transform.integers && transform.kind !== 'stationary',
  classes: () => PLAINEST,
  each: ['mode', 'size', 'form', 'transform'],
  pairs: true,
  follows: 'consequence',
  roundTrip: true,
  measure: backOnly,
};

const derived = {
  scopes: ['wavelet', 'library'],
  pairs: true,
  follows: 'derived',
  measure: (trial) => bothWays(trial),
} satisfies Partial<TransformLaw>;

const inPrecisions = (isWanted: (type: Transform['precisions'][number], first: boolean) => boolean) => {
  const wanted = ({ precisions }: Transform) => precisions.filter((type, i) => isWanted(type, i === 0));
  return {
    takes: (transform: Transform) => !transform.integers && wanted(transform).length > 0,
    classes: (_: Classes, { wavelets }: Setting) => ({
      precision: [...new Set(wavelets.flatMap(({ transforms }) => transforms.flatMap(wanted)))],
    }),
  };
};

const upToImages = ({ size }: Classes): Range[] =>
  size
    .filter(([least]) => least <= 2 ** WIDEST_POWER)
    .map(([least, most]) => [least, Math.min(most, 2 ** WIDEST_POWER)]);

export const multilevel: TransformLaw = {
  ...derived,
  id: 'transform.multilevel',
  statement:
    'A transform of J levels is one level applied J times to the approximation, and its inverse returns the signal.',
  scopes: ['wavelet'],
  takes: (transform) =>
    isDecimated(transform) &&
    transform.dimensions[0] === 1 &&
    (transform.released?.multilevel ?? !transform.released),
  classes: () => ({ dimensions: [1], placing: ['alone'], aspect: ['square'] }),
  stored: () => ({ transform: 'wavedec' }),
};

const stationaryLaw = {
  ...derived,
  stored: () => ({ transform: 'swt' }),
  partOf: ({ levels }) => (levels === 1 ? 'one level' : 'several levels'),
} satisfies Partial<TransformLaw>;

/** Each other kind has the law of its name. */
const kindLaws = KINDS.filter(({ name }) => name !== 'decimated').map(
  ({ name, statement }): TransformLaw => ({
    ...(name === 'stationary'
      ? { ...stationaryLaw, forwardOnly: true, measure: (trial) => forwardOnly(trial) }
      : derived),
    id: `transform.${name}`,
    statement,
    takes: ({ kind, integers }) => kind === name && !integers,
  }),
);

export const derivedLaws: TransformLaw[] = [
  multilevel,
  {
    ...derived,
    id: 'transform.two-dimensions',
    statement:
      'The transform of an image or a volume is one level along each axis, and its inverse returns the array.',
    takes: (transform) => isDecimated(transform) && transform.dimensions.some((count) => count > 1),
    classes: (all) => ({
      dimensions: all.dimensions.filter((count) => count > 1),
      placing: ['alone'],
      size: upToImages(all),
    }),
    stored: () => ({ transform: 'dwt2' }),
  },
  {
    ...derived,
    id: 'transform.axis',
    share: 1 / 4,
    statement:
      'The transform along some axes, in any order, leaves the others alone, and its inverse returns the array.',
    takes: (transform) => isDecimated(transform) && transform.extraAxes === true,
    classes: (all) => ({ placing: all.placing.slice(1), size: upToImages(all) }),
    stored: () => ({ transform: 'dwtAxis' }),
  },
  ...kindLaws,
  {
    ...stationaryLaw,
    id: 'transform.stationary-reconstruction',
    statement: 'The inverse of the stationary transform returns the signal, as nearly as the table allows.',
    takes: (transform, { mode }) =>
      transform.kind === 'stationary' && !transform.integers && inverts(transform, mode),
    roundTrip: true,
    measure: backOnly,
  },
  {
    ...derived,
    ...inPrecisions((type) => PRECISIONS[type].complex === true),
    id: 'transform.complex',
    share: 1 / 4,
    statement:
      'A complex array is transformed as its real and imaginary parts are, and the inverse returns both.',
    stored: () => ({ transform: 'dwtComplex' }),
  },
  {
    ...derived,
    ...inPrecisions((type, first) => !first && !PRECISIONS[type].complex),
    id: 'transform.precision',
    share: 1 / 4,
    statement:
      'In each further precision, such as float32, a transform and its inverse are as right as that precision allows.',
    stored: ({ precision }, [first]) => ({ precision: precision ?? first?.precisions[1] ?? 'float16' }),
  },
];
