// Enclosures of the filters that wavecheck has as rounded tables. Each is an isolated solution of the equations that
// define it, and the one beside the taps that extended precision gives.
import { tabulate } from '../arrays.js';
import { DEFINITIONS } from '../catalogue/definitions.js';
import { solveLowPasses } from '../catalogue/solve.js';
import type { RegularParameters } from '../documents.js';
import { biorthogonalFamily } from '../families/biorthogonal.js';
import type { Family } from '../families/family.js';
import { type Quadratic, sumOf, valueOf } from '../families/quadratics.js';
import { unitaryFamily } from '../families/unitary.js';
import type { Big } from '../precision/big.js';
import { integerPower } from '../precision/integers.js';
import { remember } from '../remember.js';
import { preciseRegularFilter } from '../steffen/regular.js';
import { exact, type Interval, NoEnclosure } from './interval.js';
import { constant, JETS } from './jet.js';
import { encloseSolution } from './krawczyk.js';

export interface EnclosedLowPass {
  taps: Interval[];
  /** It has at least so many sum rules. */
  order: number;
}

const DIGITS = 72;

/** `estimates` has the taps of each low-pass of the family, and those must be all its unknowns. */
function lowPassesNear(of: Family, estimates: Big[][], more: Quadratic[] = []): EnclosedLowPass[] {
  const start: Interval[] = [];
  of.lowPasses.forEach(({ taps }, k) =>
    taps.forEach((entry, n) => (start[entry - 1] = exact(estimates[k][n]))),
  );
  const equations = [...of.equations, ...more];
  const point = encloseSolution((x) => equations.map((equation) => sumOf(JETS, x, equation)), start);
  if (!point) throw new NoEnclosure(`a table of the ${of.name} cannot be enclosed`);
  return of.lowPasses.map(({ taps, order }) => ({
    taps: taps.map((entry) => valueOf(JETS, point.map(constant), entry).value),
    order,
  }));
}

export const encloseRegularFilter = remember(64, (parameters: RegularParameters): EnclosedLowPass => {
  const estimate = preciseRegularFilter(parameters, DIGITS);
  const { bands, order } = parameters;
  return lowPassesNear(unitaryFamily({ bands, order, taps: estimate.length }), [estimate])[0];
});

/** The odd moments of the taps about tap 2K vanish. With orthonormality and the sum rules, so do the even ones. */
function encloseCoiflet(order: number, estimates: Big[][]): EnclosedLowPass[] {
  const moments = tabulate(order, (j): Quadratic =>
    tabulate(6 * order, (n) => [integerPower(n - 2 * order, 2 * j + 1), n + 1]),
  );
  const all = unitaryFamily({ bands: 2, taps: 6 * order, order: 2 * order });
  return lowPassesNear(all, estimates, moments);
}

/** The low-pass filters that the catalogue stores under a name. */
export const encloseLowPasses = remember(64, (name: string): EnclosedLowPass[] | undefined => {
  const definition = DEFINITIONS.get(name);
  if (!definition) return undefined;
  if (definition.kind === 'spectral-factor')
    return [encloseRegularFilter({ bands: 2, order: definition.order, phase: definition.phase })];
  const estimates = solveLowPasses(definition, DIGITS);
  if (definition.kind === 'coiflet') return encloseCoiflet(definition.order, estimates);
  const taps = [estimates[0].length, estimates[1].length] as const;
  return lowPassesNear(biorthogonalFamily({ taps, order: definition.zerosAtPi, symmetric: true }), estimates);
});
