// The steps by which any case shrinks.
import type { Pass } from '../../../generators/passes.js';
import { PATTERN_PASS, ROUNDING_PASSES, shorterLengths } from '../../../generators/signals.js';
import type { Signal } from '../../../src/documents.js';
import { sizeOf } from '../../../src/transforms/index.js';
import { type Call, shapeWith } from '../calls/call.js';
import { fitted } from '../calls/sizes.js';
import type { TransformLaw } from '../law.js';
import { type Case, callOf, caseOf } from './case.js';
import { type Known, knownIn, type Setting } from './classes.js';

/** Without one half of the earlier requests, then one quarter, and so on. */
function* fewerRequests({ after = [], ...input }: Case): Generator<Case> {
  for (let size = after.length; size > 1;) {
    size = Math.ceil(size / 2);
    for (let from = 0; from < after.length; from += size)
      yield { ...input, after: after.toSpliced(from, size) };
  }
}

function* smaller(call: Call): Generator<Partial<Call>> {
  const { transform, shape, axes, origin, levels, dilation } = call;
  for (const gone of transform.released ? [] : shape.keys()) {
    const kept = axes.filter((axis) => axis !== gone).map((axis) => axis - Number(axis > gone));
    if (transform.dimensions.includes(kept.length))
      yield {
        shape: shape.toSpliced(gone, 1),
        axes: kept,
        origin: origin?.filter((_, k) => axes[k] !== gone),
      };
  }
  // What a later level is given, as the input of the first.
  if (levels > 1) yield { levels: levels - 1, shape: shapeWith(call, (side) => Math.ceil(side / dilation)) };
  for (const fewer of shorterLengths(levels)) yield { levels: fewer };
  for (const most of axes.length > 1 ? shorterLengths(Math.max(...shape)) : [])
    yield { shape: shapeWith(call, (side) => Math.min(side, most)) };
  for (const [axis, side] of shape.entries())
    for (const shorter of shorterLengths(side)) yield { shape: shape.with(axis, shorter) };
}

const plainer = ({ transform, axes, origin }: Call): Partial<Call>[] => [
  ...[{ layout: undefined }, { precision: transform.precisions[0] }, { axes: axes.toSorted() }],
  ...[{ origin: undefined }, { origin: origin?.map((index) => index % 2) }],
];

const weight = ({ shape, levels }: Call) => sizeOf(shape) + levels + shape.length;
const isSmaller = (next: Call, call: Call) =>
  weight(next) < weight(call) && sizeOf(next.shape) <= sizeOf(call.shape);
const traits = ({ layout, precision, axes, origin }: Call) => String([layout, precision, axes, origin]);

export function passesOf(law: TransformLaw, setting: Setting): Pass<Case>[] {
  const callIn = (input: Case) => callOf(knownIn(setting, input), input);
  const onCall = (
    changes: (call: Call) => Iterable<Partial<Call>>,
    isSimpler: typeof isSmaller,
  ): Pass<Case> => ({
    *candidates(input) {
      const call = callIn(input);
      for (const change of changes(call)) {
        const next = fitted({ ...call, ...change }, law);
        if (next && isSimpler(next, call)) yield caseOf(next, input);
      }
    },
    repeats: true,
  });
  function shorterBanks(input: Case): Case[] {
    const [own, { wavelet: old, transform = 'dwt', mode }] = [knownIn(setting, input), input];
    const isShorter = ({ taps, dilation }: Known) =>
      dilation === own.dilation && (typeof old === 'object' || taps < own.taps);
    return setting.wavelets
      .filter((known) => old && known.wavelet && !known.banks && isShorter(known))
      .filter(({ transforms }) =>
        transforms.some((one) => one.name === transform && one.domains.forward.has(mode)),
      )
      .map(({ wavelet }) => ({ ...input, wavelet }));
  }
  const onSignals = (passes: readonly Pass<Signal>[]) =>
    (['signal', 'other'] as const).flatMap((field) =>
      passes.map((pass): Pass<Case> => ({
        *candidates(input) {
          for (const simpler of input[field] ? pass.candidates(input[field]) : [])
            yield caseOf(callIn(input), { ...input, [field]: simpler });
        },
      })),
    );
  const shorter = onCall(smaller, isSmaller);
  return [
    { candidates: fewerRequests, repeats: true },
    ...[
      shorter,
      onCall(plainer, (next, call) => traits(next) !== traits(call)),
      { candidates: shorterBanks },
    ],
    ...[shorter, ...onSignals([PATTERN_PASS]), shorter, ...onSignals(ROUNDING_PASSES)],
  ];
}
