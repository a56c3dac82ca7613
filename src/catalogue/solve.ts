import type { Big } from '../precision/big.js';
import { settle } from '../precision/settle.js';
import { preciseRegularFilter } from '../steffen/regular.js';
import { symmetricPair } from './biorthogonal.js';
import { solveCoiflet } from './coiflet.js';
import type { Definition } from './definitions.js';

/** The low-pass filters of a wavelet, as `layOut` takes them, with each tap true to `digits` significant digits. */
export function solveLowPasses(definition: Definition, digits: number): Big[][] {
  if (definition.kind === 'symmetric-pair')
    return [0, 1].map((side) => settle(digits, 5, (working) => symmetricPair(definition, working)[side]));
  const { order } = definition;
  if (definition.kind === 'coiflet')
    return [settle(digits, 4 * order, (working) => solveCoiflet(order, working))];
  return [preciseRegularFilter({ bands: 2, order, phase: definition.phase }, digits)];
}
