// Outputs are compared directly. Where they differ and the measured conventions do too, each side is held instead to
// the reference transform with the first side's filters in its own conventions. Those are measured once, far from
// the ends of a long signal, so no single case can choose an excuse.
import { ifAnswered, UnsupportedCase } from '../../properties/engine/signals.js';
import { agreement } from '../../properties/laws/agreement.js';
import { probeNoise } from '../../properties/laws/calls/call.js';
import { type Direction, modesOf, operationOf } from '../../properties/laws/calls/declared.js';
import { anyFactor, customary } from '../../properties/laws/conventions/fit.js';
import { isCustomary } from '../../properties/laws/conventions/measure.js';
import { mayRotate, predicted, withRotations } from '../../properties/laws/conventions/model.js';
import { sameShapes } from '../../properties/laws/difference.js';
import type { Trial } from '../../properties/laws/trial.js';
import type { Convention } from '../../src/documents.js';
import { familyOf } from '../../src/transforms/boundaries.js';
import type { Band } from '../../src/transforms/tensor.js';
import { holds } from '../../src/verdict/judge.js';
import { exactly, type Residual } from '../../src/verdict/residual.js';
import type { Comparison } from './comparison.js';
import { relate } from './conventions.js';
import { askBoth, type Both, mapBoth } from './sides.js';

const BANDS = ['the approximation', 'the detail'];

/** The reference's bands in a side's conventions, where it knows them all. */
async function referenceBands(trial: Trial): Promise<Band[] | undefined> {
  const { call, array, profile, model } = trial;
  if (!model || model.openEnds || call.transform.integers || model.conventions.surpluses.length > 1)
    return undefined;
  const [bands] = predicted(model, call, array, []);
  return mayRotate(call) ? withRotations(profile, model, call, bands) : bands;
}

/** The conventions in which the sides differ, and the second with the filters of the first. Undefined where they are other filters. */
async function bridgeOf([first, second]: Both<Trial>): Promise<
  { converted: Trial; conventions: Convention[] } | undefined
> {
  const { call, profile } = first;
  if (!first.model || !second.model) return undefined;
  const models = [first.model, second.model] as const;
  const sides = mapBoth([...models], ({ conventions }) => conventions.analysis ?? []);
  const usual = customary(profile.dilation, 4);
  const isUsual = isCustomary(sides.flat(), usual);
  const nameOf = (band: number) =>
    profile.dilation === 2 || band === 0 ? BANDS[band] : `detail band ${band}`;
  const relation = relate(
    mapBoth(sides, (usages) => usages.map(({ applied }) => applied)),
    { scaling: isUsual ? usual : anyFactor(profile.dilation, 0), nameOf },
  );
  if (!relation) return undefined;
  const analysis = relation.converted.map((applied) => ({ applied, agrees: true }));
  const converted = second.with({
    model: { ...second.model, conventions: { ...second.model.conventions, analysis } },
  });

  // Each family of modes may have conventions of its own, and so may each depth of a stationary transform.
  const isAlone = modesOf(call.transform).every((mode) => familyOf(mode) === familyOf(call.mode));
  const scope = isAlone
    ? ''
    : `in ${familyOf(call.mode) === 'expansive' ? 'the expansive modes' : call.mode}, `;
  const conventions = relation.conventions.map(({ name, description }) => ({
    name,
    description: scope + description,
  }));
  if (
    !models[0].conventions.surpluses.some((one) =>
      models[1].conventions.surpluses.some((other) => String(one) === String(other)),
    )
  )
    conventions.push({ name: 'band-length', description: 'the bands have other lengths' });
  if (
    models.some(({ gains }, k) =>
      [...gains].some(([step, gain]) => Math.abs(gain / (models[1 - k].gains.get(step) ?? 1) - 1) > 1e-6),
    )
  )
    conventions.push({ name: 'scale', description: 'each level has other gains' });
  if (conventions.length === 0 && mayRotate(call)) {
    const array = probeNoise(call);
    const [own, other] = await Promise.all(
      [first, converted].map((trial) => referenceBands(trial.with({ array }))),
    );
    if (own && other && !holds(first.with({ array }).compare('', other, own)))
      conventions.push({
        name: 'alignment',
        description: `at depth ${call.levels}, the bands are rotated by other amounts`,
      });
  }
  return { converted, conventions };
}

const LEVEL_ORDER: Convention = {
  name: 'level-order',
  description: 'the levels are listed in the other order',
};
const OUTPUT_LENGTH: Convention = {
  name: 'output-length',
  description: 'only one inverse cuts its output to the length of the signal',
};

async function compareForward(trials: Both<Trial>, comparison: Comparison): Promise<Residual[]> {
  const { sides } = comparison;
  const { name } = trials[0].call.transform;
  const outputs = await askBoth(sides, (_, k) => trials[k].forward());
  const roundoff = Math.max(...trials.map((trial) => trial.rounding('forward').roundoff));
  const direct = comparison.difference(name, outputs, {
    ...trials[0].tolerance(outputs[0]),
    slack: 0,
    whole: undefined,
    roundoff,
  });
  const bridge = holds(direct) ? undefined : await bridgeOf(trials);
  if (!bridge || !comparison.excuses(bridge.conventions)) return [direct];
  const [own, other] = [
    await agreement(trials[0], outputs[0]),
    await agreement(bridge.converted, outputs[1]),
  ];
  if (own.length + other.length === 0)
    throw new UnsupportedCase('the conventions differ, and no coefficient is away from the ends');
  return [
    ...own.map((one) => ({ ...one, name: `${name} of ${sides[0].label}, against its own filters,` })),
    ...other.map((one) => ({ ...one, name: `${name}, conventions aside,` })),
  ];
}

async function compareBack(
  direction: Direction,
  trials: Both<Trial>,
  comparison: Comparison,
): Promise<Residual[]> {
  const { sides } = comparison;
  const [{ call, array }] = trials;
  const bridge = await bridgeOf(trials);
  // The reference makes the bands where it can, so that a wrong forward transform is not blamed on the inverse.
  const bandsOf = async (trial: Trial) => (await referenceBands(trial)) ?? ifAnswered(trial.forward());
  const common = (await bandsOf(trials[0])) ?? (await bandsOf(trials[1]));
  const own = bridge && comparison.excuses(bridge.conventions) ? await bandsOf(bridge.converted) : common;
  if (!common || !own) throw new UnsupportedCase('neither side gives bands to invert');
  if (own !== common && direction === 'gradient')
    throw new UnsupportedCase('the gradients are those of transforms in other conventions');

  const outputs = await askBoth(
    sides,
    async (_, k) =>
      (await trials[k].profile.caller.ask(direction, trials[k].call, k === 0 ? common : own)).arrays,
  );
  const cut = mapBoth(outputs, ([output], k) => [trials[k].cutToShape(output)]);
  const excused = !sameShapes(...outputs) && sameShapes(...cut) && comparison.excuses([OUTPUT_LENGTH]);
  const roundoff = Math.max(...trials.map((trial) => trial.rounding('roundTrip').roundoff));
  const tolerance = { ...trials[0].rounding('roundTrip', [array, ...outputs[0]]), roundoff };
  const name = operationOf(call.transform, direction);
  // Past the end of the signal, inverses in other conventions have nothing to agree on.
  return [
    comparison.difference(
      own === common ? name : `${name}, conventions aside,`,
      excused || own !== common ? cut : outputs,
      tolerance,
    ),
  ];
}

export async function compareCalls(
  direction: Direction,
  trials: Both<Trial>,
  comparison: Comparison,
): Promise<Residual[]> {
  const [first, second] = mapBoth(trials, ({ call }) =>
    call.transform.released?.multilevel ? call.fineFirst : undefined,
  );
  const refused =
    first !== undefined && second !== undefined && first !== second && !comparison.excuses([LEVEL_ORDER]);
  const residuals = refused
    ? [exactly('the finest band comes first', second, first)]
    : await (direction === 'forward'
        ? compareForward(trials, comparison)
        : compareBack(direction, trials, comparison));
  return residuals.map((residual) => ({ ...residual, cause: 'the outputs differ' }));
}
