import { regularParameters } from '../../../generators/regular.js';
import { dot, norm, tabulate } from '../../../src/arrays.js';
import { toDouble } from '../../../src/precision/big.js';
import { bigComplex, complexField } from '../../../src/precision/complex.js';
import { boxPower } from '../../../src/precision/integers.js';
import { orthonormalize } from '../../../src/precision/orthonormal.js';
import { remember } from '../../../src/remember.js';
import { regularFilter } from '../../../src/steffen/regular.js';
import { holds } from '../../../src/verdict/judge.js';
import { exactly, type Residual } from '../../../src/verdict/residual.js';
import { theorem } from '../../property.js';
import { steffen } from '../../sources.js';

/** An orthonormal basis of the multiples of P^power. Its shifts are too near dependent to be treated in doubles. */
const multiples = remember(256, (bands: number, power: number, length: number) => {
  const divisor = boxPower(bands, power);
  const shifts = tabulate(length - divisor.length + 1, (k) =>
    tabulate(length, (n) => bigComplex(divisor[n - k] ?? 0n)),
  );
  return orthonormalize(complexField(40), shifts).map((unit) => unit.map(({ re }) => toDouble(re)));
});

/** The distance of the filter from the multiples of P^power, relative to its length. */
function remainder(taps: readonly number[], bands: number, power: number): Residual {
  const rest = multiples(bands, power, taps.length).reduce((left, unit) => {
    const along = dot(unit, left);
    return left.map((tap, n) => tap - along * unit[n]);
  }, taps);
  return {
    name: `the remainder on dividing by P^${power}`,
    value: norm(rest) / norm(taps),
    size: taps.length,
  };
}

export const hasRegularFactor = theorem({
  id: 'steffen.regular-factor',
  source: steffen('Definition 3 and (25)'),
  statement:
    'A K-regular filter is a multiple of P^K and not of P^(K+1), where P(z) = (1 + 1/z + ... + 1/z^(M-1)) / M.',
  generator: regularParameters(),
  cost: 8,
  subject: { regularFilter },
  async measure(parameters, { regularFilter }) {
    const { bands, order } = parameters;
    const taps = await regularFilter(parameters);
    if (taps.length !== bands * order) return exactly('the number of taps', taps.length, bands * order);
    return [
      remainder(taps, bands, order),
      exactly(
        `whether P^${order + 1} divides the filter too`,
        holds(remainder(taps, bands, order + 1)),
        false,
      ),
    ];
  },
});
