// The laws that tie a transform to its table. The others expect the filters that the library applies.
import { maxAbs, sum, tabulate } from '../../../src/arrays.js';
import { decimatingLevel } from '../../../src/transforms/kinds/decimated.js';
import { type Band, lineOf } from '../../../src/transforms/tensor.js';
import { exactly, type Residual } from '../../../src/verdict/residual.js';
import { SubjectFailure, UnsupportedCase } from '../../engine/signals.js';
import { causeOf, cutToShape, forwardTolerance } from '../agreement.js';
import { operationOf } from '../calls/declared.js';
import type { Classes, Setting } from '../cases/classes.js';
import { agreesWithTable, type Conventions, keepsEnough, schemesOf } from '../conventions/conventions.js';
import { customary, place } from '../conventions/fit.js';
import { predicted } from '../conventions/model.js';
import { allConventions, conventionsOf, type Profile } from '../conventions/profile.js';
import { habitWords } from '../conventions/words.js';
import { difference, knownEntries, largestIn } from '../difference.js';
import { type TransformLaw, type Trial, unmeasured, type WaveletLaw } from '../law.js';
import { roundingOf } from '../tolerance.js';
import { oneLevel, PLAINEST } from './filtering.js';

export const conventions: WaveletLaw = {
  id: 'transform.conventions',
  statement:
    'The answers to impulses show a tap order, scale and sign for each band, which are the same in every mode.',
  async inspect(profile) {
    const all: Conventions[] = [];
    for await (const one of allConventions(profile)) all.push(one);
    const mishap = profile.mishaps.find(({ cost }) => cost > 1) ?? profile.mishaps[0];
    if (mishap)
      throw new SubjectFailure(
        `while its conventions were measured, ${mishap.message}`,
        mishap.label,
        mishap.cost,
      );
    if (all.length === 0)
      throw new UnsupportedCase('there is no transform whose conventions can be measured');
    return all.flatMap((one) => {
      const first = all.find(({ transform }) => transform === one.transform) ?? one;
      // A side whose filters are not those of the table has no words, and fails another law.
      const [own, usual] = [one, first].map((which) =>
        which.searched || which.unscaled ? ['', ''] : habitWords(which),
      );
      const habits = own.map((habit, side) =>
        exactly(
          `the convention of ${one.transform.name} in mode ${one.mode}`,
          (usual[side] && habit) || usual[side],
          usual[side],
        ),
      );
      return habits.map((habit) => ({ ...habit, cause: 'the conventions differ between modes' }));
    });
  },
};

/** The error that the printed digits of the table explain. They excuse only a transform that is seen to use better ones. */
function printedSlack({ errors }: Profile, conventions: Conventions, side: 'analysis' | 'synthesis'): number {
  const usages = conventions[side];
  if (!usages) throw unmeasured();
  if (usages.every(({ stated }) => !stated))
    throw new UnsupportedCase(`there is no table of its ${side} filters`);
  const isRounded =
    agreesWithTable(usages) &&
    (conventions.uncertainty || usages.some(({ stated, applied }) => stated !== applied));
  return isRounded
    ? 4 * maxAbs(usages.map(({ stated }, band) => (stated?.scale ?? 0) * sum(errors?.[side]?.[band] ?? [])))
    : 0;
}

/** The coefficients that no boundary mode touches, against the table. */
export function tableAgreement(trial: Trial, bands: Band[]): Residual {
  const { call, array, profile, model } = trial;
  if (!model) throw unmeasured();
  const { conventions } = model;
  const printed = printedSlack(profile, conventions, 'analysis');
  const inner = !conventions.searched && call.levels === 1;
  const [expected] = predicted(model, inner ? { ...call, mode: 'own' } : call, array, bands, 'stated');
  const openEnds = inner || model.openEnds;
  if (openEnds && knownEntries(expected) === 0) throw new UnsupportedCase('the signal is too short');
  const trusted = {
    ...conventions,
    uncertainty:
      call.transform.integers && agreesWithTable(conventions.analysis) ? conventions.uncertainty : printed,
  };
  const tolerance = forwardTolerance(
    {
      ...trial,
      call: { ...call, mode: inner ? 'zero' : call.mode },
      model: { ...model, conventions: trusted },
    },
    expected,
  );
  return {
    ...difference(`${call.transform.name}${inner ? ' away from the ends' : ''}`, bands, expected, {
      ...tolerance,
      openEnds,
    }),
    cause: causeOf(trial, 'forward'),
  };
}

/** Which other filter of the table the library applies in the place of one. */
async function misuse({ profile, call }: Trial, side: 'analysis' | 'synthesis'): Promise<string | undefined> {
  const usages = (await conventionsOf(profile, call.transform, call.mode))?.[side] ?? [];
  const band = usages.findIndex(({ agrees }) => !agrees);
  for (const other of band < 0 || usages[band].applied === usages[band].stated
    ? []
    : (['analysis', 'synthesis'] as const)) {
    const at = (profile.bank?.[other] ?? []).findIndex(
      (taps) =>
        place(taps, usages[band].applied, customary(profile.dilation), false, 0).error <
        1e3 * profile.roundoff,
    );
    if (at >= 0 && (other !== side || at !== band))
      return `band ${band} is filtered with ${other}[${at}] of the table`;
  }
  return undefined;
}

const pastTheFilter = (_: Classes, { wavelets: [{ taps }] }: Setting): Partial<Classes> => ({
  ...PLAINEST,
  size: [[2 * taps + 4, 3 * taps + 8]],
  aspect: ['square'],
  signal: ['noise'],
});

export const filters: TransformLaw = {
  id: 'transform.filters',
  statement: 'Away from the ends, each band is the signal filtered by its analysis filter and downsampled.',
  takes: ({ reference }, { isBase }) => isBase && reference !== undefined,
  classes: pastTheFilter,
  each: ['transform', 'mode'],
  everyTransform: true,
  pairs: true,
  partOf: () => '',
  measure: async (trial) => tableAgreement(trial, await trial.forward()),
  explain: (trial) => misuse(trial, 'analysis'),
};

export const inverse: TransformLaw = {
  id: 'transform.inverse',
  statement: 'The inverse is the sum of the bands, each upsampled and filtered by its synthesis filter.',
  takes: (transform, where) => oneLevel.takes(transform, where) && transform.dimensions[0] === 1,
  direction: 'inverse',
  classes: pastTheFilter,
  each: ['transform', 'mode'],
  partOf: () => '',
  async measure(trial) {
    const { call, array, profile } = trial;
    const {
      transform,
      mode,
      shape: [length],
      dilation = 2,
    } = call;
    const known = await conventionsOf(profile, transform, mode);
    if (!known || call.levels > 1 || array.shape.length > 1 || array.complex || call.origin)
      throw unmeasured();
    const printed = printedSlack(profile, known, 'synthesis');
    const [scheme] = schemesOf(known, mode, 'stated');
    if (!keepsEnough(scheme, length)) throw new UnsupportedCase('the inverse must extend its bands');
    const [level, place] = [decimatingLevel(scheme), { depth: 0, origin: 0 }];
    // Expansive bands are redundant, and honest inverses agree only on those that some signal has.
    const phase = (band: number) =>
      lineOf(tabulate(Math.ceil(length / dilation), (k) => array.data[dilation * k + band] ?? 0)).data;
    const lines = mode === 'periodization' ? tabulate(dilation, phase) : level.split(array.data, place);
    if (lines.length === 0) throw unmeasured();
    const bands = lines.map((line, band) => ({ ...lineOf(line), path: [[band]] }));
    const expected = [lineOf(level.merge(lines, length, place))];
    const rounding = roundingOf(profile, call, 'roundTrip');
    const tolerance = {
      ...rounding,
      unit: largestIn([...bands, ...expected]) || 1,
      slack: printed * rounding.conditioning,
    };
    const name = operationOf(transform, 'inverse');
    const cause = `${name} ${agreesWithTable(known.synthesis) ? 'does not return the signal' : 'does not apply the filters of its table'}`;
    return {
      ...difference(name, [cutToShape(await trial.inverse(bands), trial)], expected, tolerance),
      cause,
    };
  },
  explain: (trial) => misuse(trial, 'synthesis'),
};
