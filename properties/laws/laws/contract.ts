// What a call owes its caller beside the right numbers.
import { type Band, isPrecision, type NumberTypeName, PRECISIONS } from '../../../src/transforms/index.js';
import { exactly, type Residual } from '../../../src/verdict/residual.js';
import { ifSupported } from '../../engine/signals.js';
import { type Direction, operationOf } from '../calls/declared.js';
import { difference } from '../difference.js';
import type { TransformLaw } from '../law.js';
import type { Trial } from '../trial.js';

const THREADS = 4;

/** The widest first. */
const REAL_TYPES = ['float64', 'float32', 'float16', 'bfloat16'] as const;

/** So many different numbers do not all fit a narrower type by chance. */
const ENOUGH = 8;

/** The type of a result, as far as its numbers show it. An adapter may print a narrow number by its shortest decimal. */
function typeShown(asked: NumberTypeName, sent: readonly Band[], got: readonly Band[]): string {
  const { real, round, roundoff } = PRECISIONS[asked];
  const outside = (arrays: readonly Band[], fits: (value: number) => boolean) => {
    const values = arrays.flatMap(({ data }) => [...data.subarray(0, 256)]);
    return new Set(values.filter((value) => Number.isFinite(value) && !fits(value)).map(Math.abs)).size;
  };
  if (outside(got, (value) => round(value) === value || Number(value.toPrecision(9)) === value) > 0)
    return `wider than ${real}`;
  const narrower = REAL_TYPES.filter((type) => PRECISIONS[type].roundoff > 100 * roundoff).findLast(
    (type) => {
      const fits = (value: number) => PRECISIONS[type].round(value) === value;
      return (
        outside(sent, fits) >= ENOUGH && outside(got, fits) === 0 && outside(got, (x) => x === 0) >= ENOUGH
      );
    },
  );
  return narrower ?? real;
}

/** Adds what it finds to `residuals`, and gives the answer. */
async function measureCall(
  trial: Trial,
  direction: Direction,
  sent: Band[],
  residuals: Residual[],
): Promise<Band[]> {
  const [{ call, array }, { caller }] = [trial, trial.profile];
  const [{ transform, layout }, { real, round }] = [call, PRECISIONS[call.precision]];
  const name = operationOf(transform, direction);
  const threads = transform.claims?.threadSafe && direction === 'forward' ? THREADS : undefined;
  const answer = await caller.ask(direction, call, sent, { fields: { echo: true, threads } });
  const { arrays, input, shared = false, concurrent = [], precision } = answer;
  const plain = layout && (await caller.ask(direction, { ...call, layout: undefined }, sent)).arrays;
  const tolerance = trial.rounding('roundTrip', [array, ...arrays]);
  const add = (fault: string, residual: Residual) =>
    residuals.push({ ...residual, cause: `${name} ${fault}` });
  const rounded = (bands: Band[]) => bands.map((band) => ({ ...band, data: band.data.map(round) }));
  if (input) {
    const changed = difference(`the input after ${name}`, rounded(input), rounded(sent), {
      ...tolerance,
      size: 0,
    });
    add('changes its input', { ...changed, strict: true });
  }
  add('returns its input', exactly(`the result of ${name} shares memory with its input`, shared, false));
  const type =
    precision && isPrecision(precision)
      ? PRECISIONS[precision].real
      : (precision ?? typeShown(call.precision, sent, arrays));
  if (!transform.integers)
    add('answers in another precision', exactly(`the precision of ${name}`, type, real));
  if (plain)
    add(
      'depends on how its input lies in memory',
      difference(`${name} of a ${layout} array`, arrays, plain, tolerance),
    );
  for (const bands of concurrent)
    add('is not thread-safe', difference(`${name} in one of ${threads} threads`, bands, arrays, tolerance));
  return arrays;
}

export const contract: TransformLaw = {
  id: 'transform.contract',
  share: 1 / 16,
  statement:
    'A call leaves its input as it was and apart from the result, answers in the precision asked for, and gives the same from any layout and thread.',
  scopes: ['wavelet', 'library'],
  takes: ({ released }) => !released,
  classes(all, { wavelets, large }) {
    const transforms = wavelets.flatMap((known) => known.transforms).filter(({ released }) => !released);
    return {
      precision: [...new Set(transforms.flatMap(({ precisions }) => precisions))],
      layout: [undefined, ...new Set(transforms.flatMap(({ layouts }) => layouts))],
      signal: ['noise'],
      ...(large && {
        depth: all.depth.slice(0, 3),
        form: all.form.slice(0, 2),
        size: all.size.filter((_, k) => k % 3 === 0 && k < 10),
      }),
    };
  },
  pairs: true,
  partOf: () => '',
  async measure(trial) {
    const residuals: Residual[] = [];
    const bands = await measureCall(trial, 'forward', [trial.array], residuals);
    for (const direction of ['inverse', 'gradient'] as const)
      await ifSupported(measureCall(trial, direction, bands, residuals));
    return residuals;
  },
};
