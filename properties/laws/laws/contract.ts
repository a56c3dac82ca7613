// What a call owes its caller beside the right numbers.
import { isPrecision, type NumberTypeName, PRECISIONS } from '../../../src/transforms/precisions.js';
import type { Band } from '../../../src/transforms/tensor.js';
import { exactly, type Residual } from '../../../src/verdict/residual.js';
import { forwardTolerance } from '../agreement.js';
import { type Direction, operationOf } from '../calls/declared.js';
import { ifSupported } from '../conventions/probe.js';
import { difference } from '../difference.js';
import type { TransformLaw, Trial } from '../law.js';
import { roundingOf } from '../tolerance.js';

const THREADS = 4;

/** The widest first. */
const REAL_TYPES = ['float64', 'float32', 'float16', 'bfloat16'] as const;

/** So many different numbers do not all fit a narrower type by chance. */
const ENOUGH = 8;

/** The type of a result, as far as its numbers show it. An adapter may print a narrow number by its shortest decimal. */
function typeShown(asked: NumberTypeName, sent: readonly Band[], got: readonly Band[]): string {
  const { real, round, roundoff } = PRECISIONS[asked];
  const outside = (arrays: readonly Band[], fits: (value: number) => boolean) =>
    new Set(
      arrays
        .flatMap(({ data }) => [
          ...data.subarray(0, 256).filter((value) => Number.isFinite(value) && !fits(value)),
        ])
        .map(Math.abs),
    ).size;
  if (outside(got, (value) => round(value) === value || Number(value.toPrecision(9)) === value) > 0)
    return `wider than ${real}`;
  const narrower = REAL_TYPES.findLast((type) => {
    const fits = (value: number) => PRECISIONS[type].round(value) === value;
    return (
      PRECISIONS[type].roundoff > 100 * roundoff &&
      outside(sent, fits) >= ENOUGH &&
      outside(got, fits) === 0 &&
      outside(got, (value) => value === 0) >= ENOUGH
    );
  });
  return narrower ?? real;
}

async function measureCall(trial: Trial, direction: Direction, sent: Band[]): Promise<[Residual[], Band[]]> {
  const { call, profile } = trial;
  const { transform, layout } = call;
  const name = operationOf(transform, direction);
  const threads = transform.claims?.threadSafe && direction === 'forward' ? THREADS : undefined;
  const {
    arrays,
    input,
    shared,
    precision,
    concurrent = [],
  } = await profile.caller.ask(direction, call, sent, { echo: true, threads });
  const tolerance = {
    ...forwardTolerance(trial, arrays),
    ...roundingOf(profile, call, 'roundTrip'),
    slack: 0,
    whole: undefined,
  };
  const { real } = PRECISIONS[call.precision];
  const type =
    precision === undefined
      ? typeShown(call.precision, sent, arrays)
      : isPrecision(precision)
        ? PRECISIONS[precision].real
        : precision;
  const rounded = (bands: Band[]) =>
    bands.map((band) => ({ ...band, data: band.data.map(PRECISIONS[call.precision].round) }));
  const changed =
    input && difference(`the input after ${name}`, rounded(input), rounded(sent), { ...tolerance, size: 0 });
  const plain = layout && (await profile.caller.ask(direction, { ...call, layout: undefined }, sent)).arrays;
  const found: [Residual | false | undefined, string][] = [
    [changed && { ...changed, strict: true }, 'changes its input'],
    [
      exactly(`the result of ${name} shares memory with its input`, shared ?? false, false),
      'returns its input',
    ],
    [!transform.integers && exactly(`the precision of ${name}`, type, real), 'answers in another precision'],
    [
      plain && difference(`${name} of a ${layout} array`, arrays, plain, tolerance),
      'depends on how its input lies in memory',
    ],
    ...concurrent.map((bands): [Residual, string] => [
      difference(`${name} in one of ${threads} threads`, bands, arrays, tolerance),
      'is not thread-safe',
    ]),
  ];
  return [
    found.flatMap(([residual, fault]) => (residual ? { ...residual, cause: `${name} ${fault}` } : [])),
    arrays,
  ];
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
    const [residuals, bands] = await measureCall(trial, 'forward', [trial.array]);
    for (const direction of ['inverse', 'gradient'] as const)
      residuals.push(...((await ifSupported(measureCall(trial, direction, bands)))?.[0] ?? []));
    return residuals;
  },
};
