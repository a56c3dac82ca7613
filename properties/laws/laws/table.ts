// The laws that tie a transform to its table. The others expect the filters that the library applies.
import { maxAbs, sum, tabulate } from '../../../src/arrays.js';
import { type Band, decimatingLevel, lineOf } from '../../../src/transforms/index.js';
import { exactly, type Residual } from '../../../src/verdict/residual.js';
import { SubjectFailure, UnsupportedCase } from '../../engine/signals.js';
import { operationOf } from '../calls/declared.js';
import {
  agreesWithTable,
  type Conventions,
  keepsEnough,
  schemesOf,
  type Side,
} from '../conventions/conventions.js';
import { customary, slide } from '../conventions/fit.js';
import { predicted } from '../conventions/model.js';
import { habitWords } from '../conventions/words.js';
import { difference, knownEntries } from '../difference.js';
import type { TransformLaw, WaveletLaw } from '../law.js';
import { type Trial, unmeasured } from '../trial.js';
import { oneLine, PLAINEST } from './filtering.js';

export const conventions: WaveletLaw = {
  id: 'transform.conventions',
  statement:
    'The answers to impulses show a tap order, scale and sign for each band, which are the same in every mode.',
  async inspect(profile) {
    const all = await profile.allConventions();
    const { message, label, cost } =
      profile.mishaps.find((one) => one.cost > 1) ?? profile.mishaps.at(0) ?? {};
    if (message) throw new SubjectFailure(`while its conventions were measured, ${message}`, label, cost);
    if (all.length === 0)
      throw new UnsupportedCase('there is no transform whose conventions can be measured');
    // A side whose filters are not those of the table has no words, and fails another law.
    const wordsOf = (one: Conventions) => (one.searched || one.unscaled ? ['', ''] : habitWords(one));
    return all.flatMap((one) => {
      const usual = wordsOf(all.find(({ transform }) => transform === one.transform) ?? one);
      const name = `the convention of ${one.transform.name} in mode ${one.mode}`;
      const habits = wordsOf(one).map((habit, side) =>
        exactly(name, (usual[side] && habit) || usual[side], usual[side]),
      );
      return habits.map((habit) => ({ ...habit, cause: 'the conventions differ between modes' }));
    });
  },
};

/** The error that the printed digits of the table explain. They excuse only a transform that is seen to use better ones. */
function printedSlack({ profile: { errors } }: Trial, conventions: Conventions, side: Side): number {
  const usages = conventions[side];
  if (!usages) throw unmeasured();
  if (usages.every(({ stated }) => !stated))
    throw new UnsupportedCase(`there is no table of its ${side} filters`);
  const isRounded = conventions.uncertainty || usages.some(({ stated, applied }) => stated !== applied);
  if (!isRounded || !agreesWithTable(usages)) return 0;
  return 4 * maxAbs(usages.map(({ stated }, band) => (stated?.scale ?? 0) * sum(errors[side][band] ?? [])));
}

/** The coefficients that no boundary mode touches, against the table. */
export async function tableAgreement(trial: Trial, bands: Band[]): Promise<Residual> {
  const { call, array, model } = trial;
  if (!model) throw unmeasured();
  const { conventions } = model;
  const printed = printedSlack(trial, conventions, 'analysis');
  const inner = !conventions.searched && call.levels === 1;
  const [expected] = predicted(model, inner ? { ...call, mode: 'own' } : call, array, bands, 'stated');
  const openEnds = inner || model.openEnds;
  if (openEnds && knownEntries(expected) === 0) throw new UnsupportedCase('the signal is too short');
  const uncertainty =
    call.transform.integers && agreesWithTable(conventions.analysis) ? conventions.uncertainty : printed;
  const trusted = { ...model, conventions: { ...conventions, uncertainty } };
  const away = trial.with({ call: inner ? { ...call, mode: 'zero' } : call, model: trusted });
  return away.compare(`${call.transform.name}${inner ? ' away from the ends' : ''}`, bands, expected, {
    openEnds,
  });
}

/** Which other filter of the table the library applies in the place of one. */
async function misuse({ profile, call }: Trial, side: Side): Promise<string | undefined> {
  const usages = (await profile.conventionsOf(call.transform, call.mode))?.[side] ?? [];
  const band = usages.findIndex(({ agrees }) => !agrees);
  if (band < 0 || usages[band].applied === usages[band].stated) return undefined;
  const errorOf = (taps: number[], order: boolean) =>
    slide(taps, usages[band].applied, customary(call.dilation), order).error;
  const fits = (taps: number[]) =>
    Math.min(errorOf(taps, false), errorOf(taps, true)) < 1e3 * profile.roundoff;
  for (const other of ['analysis', 'synthesis'] as const) {
    const at = profile.bank?.[other]?.findIndex(fits) ?? -1;
    if (at >= 0 && (other !== side || at !== band))
      return `band ${band} is filtered with ${other}[${at}] of the table`;
  }
  return undefined;
}

const pastTheFilter = {
  classes: (_, { wavelets: [{ taps }] }) => ({
    ...PLAINEST,
    size: [[2 * taps + 4, 3 * taps + 8]],
    aspect: ['square'],
    signal: ['noise'],
  }),
  each: ['transform', 'mode'],
  partOf: () => '',
} satisfies Partial<TransformLaw>;

export const filters: TransformLaw = {
  ...pastTheFilter,
  id: 'transform.filters',
  statement: 'Away from the ends, each band is the signal filtered by its analysis filter and downsampled.',
  takes: ({ reference }, { isBase }) => isBase && reference !== undefined,
  everyTransform: true,
  pairs: true,
  measure: async (trial) => tableAgreement(trial, await trial.forward()),
  explain: (trial) => misuse(trial, 'analysis'),
};

export const inverse: TransformLaw = {
  ...pastTheFilter,
  id: 'transform.inverse',
  statement: 'The inverse is the sum of the bands, each upsampled and filtered by its synthesis filter.',
  takes: oneLine,
  direction: 'inverse',
  async measure(trial) {
    const { call, array, profile } = trial;
    const [{ transform, mode, dilation }, [length]] = [call, call.shape];
    const known = await profile.conventionsOf(transform, mode);
    if (!known || call.levels > 1 || array.shape.length > 1 || array.complex || call.origin)
      throw unmeasured();
    const [printed, [scheme]] = [printedSlack(trial, known, 'synthesis'), schemesOf(known, mode, 'stated')];
    if (!keepsEnough(scheme, length)) throw new UnsupportedCase('the inverse must extend its bands');
    const [level, place] = [decimatingLevel(scheme), { depth: 0, origin: 0 }];
    // Expansive bands are redundant, and honest inverses agree only on those that some signal has.
    const phase = (b: number) =>
      Float64Array.from(
        { length: Math.ceil(length / dilation) },
        (_, k) => array.data[dilation * k + b] ?? 0,
      );
    const lines = mode === 'periodization' ? tabulate(dilation, phase) : level.split(array.data, place);
    if (lines.length === 0) throw unmeasured();
    const bands = lines.map((line, band) => ({ ...lineOf(line), path: [[band]] }));
    const [name, expected] = [operationOf(transform, 'inverse'), lineOf(level.merge(lines, length, place))];
    const rounding = trial.rounding('roundTrip', [...bands, expected]);
    const output = trial.cutToShape(await trial.inverse(bands));
    const found = difference(name, [output], [expected], {
      ...rounding,
      slack: printed * rounding.conditioning,
    });
    const fault = agreesWithTable(known.synthesis) ? 'return the signal' : 'apply the filters of its table';
    return { ...found, cause: `${name} does not ${fault}` };
  },
  explain: (trial) => misuse(trial, 'synthesis'),
};
