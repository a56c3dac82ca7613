// The steps by which any case shrinks.
import type { Pass } from '../../../generators/passes.js';
import { PATTERN_PASS, ROUNDING_PASSES, shorterLengths } from '../../../generators/signals.js';
import type { Signal } from '../../../src/documents.js';
import { sizeOf } from '../../../src/transforms/tensor.js';
import type { Call } from '../calls/caller.js';
import { fitted } from '../calls/sizes.js';
import type { TransformLaw } from '../law.js';
import { type Case, callOf, caseOf } from './case.js';
import { knownIn, type Setting } from './classes.js';

/** Without one axis, where the transform takes that. */
function flatter(call: Call): Call[] {
  const { transform, shape, axes, origin } = call;
  return [...shape.keys()]
    .map((gone) => ({
      ...call,
      shape: shape.toSpliced(gone, 1),
      axes: axes.filter((axis) => axis !== gone).map((axis) => axis - Number(axis > gone)),
      origin: origin?.filter((_, k) => axes[k] !== gone),
    }))
    .filter((next) => !transform.released && transform.dimensions.includes(next.axes.length));
}

function smaller(call: Call): Call[] {
  const { shape, axes, levels, dilation = 2 } = call;
  const withSides = (side: (old: number) => number) =>
    shape.map((old, axis) => (axes.includes(axis) ? side(old) : old));
  return [
    ...flatter(call),
    // What a later level is given, as the input of the first.
    ...(levels > 1
      ? [{ ...call, levels: levels - 1, shape: withSides((side) => Math.ceil(side / dilation)) }]
      : []),
    ...shorterLengths(levels).map((fewer) => ({ ...call, levels: fewer })),
    ...(axes.length > 1
      ? shorterLengths(Math.max(...shape)).map((most) => ({
          ...call,
          shape: withSides((side) => Math.min(side, most)),
        }))
      : []),
    ...shape.flatMap((side, axis) =>
      shorterLengths(side).map((shorter) => ({ ...call, shape: shape.with(axis, shorter) })),
    ),
  ];
}

const plainer = (call: Call): Call[] => [
  { ...call, layout: undefined },
  { ...call, precision: call.transform.precisions[0] },
  { ...call, axes: call.axes.toSorted() },
  ...[undefined, call.origin?.map((index) => index % 2)].map((origin) => ({ ...call, origin })),
];

export function passesOf(law: TransformLaw, setting: Setting): Pass<Case>[] {
  const knownOf = (input: Case) => knownIn(setting, input);
  const onCall = (
    change: (call: Call) => Call[],
    isSimpler: (next: Call, call: Call) => boolean,
  ): Pass<Case> => ({
    *candidates(input) {
      const call = callOf(knownOf(input), input);
      for (const next of change(call).flatMap((wanted) => fitted(wanted, law) ?? []))
        if (isSimpler(next, call)) yield caseOf(next, input);
    },
    repeats: true,
  });
  const weight = ({ shape, levels }: Call) => sizeOf(shape) + levels + shape.length;
  const shorter = onCall(
    smaller,
    (next, call) => weight(next) < weight(call) && sizeOf(next.shape) <= sizeOf(call.shape),
  );
  const traits = ({ layout, precision, axes, origin }: Call) => String([layout, precision, axes, origin]);
  const shorterBank: Pass<Case> = {
    candidates: (input) =>
      setting.wavelets
        .filter(
          ({ wavelet, taps, dilation, banks }) =>
            wavelet &&
            input.wavelet &&
            !banks &&
            dilation === knownOf(input).dilation &&
            (typeof input.wavelet === 'object' || taps < knownOf(input).taps),
        )
        .filter(({ transforms }) =>
          transforms.some(
            ({ name, domains }) => name === (input.transform ?? 'dwt') && domains.forward.has(input.mode),
          ),
        )
        .map(({ wavelet }) => ({ ...input, wavelet })),
  };
  const onSignal =
    (field: 'signal' | 'other') =>
    (pass: Pass<Signal>): Pass<Case> => ({
      candidates: (input) =>
        [...(input[field] ? pass.candidates(input[field]) : [])].map((simpler) =>
          caseOf(callOf(knownOf(input), input), { ...input, [field]: simpler }),
        ),
    });
  const fields = [onSignal('signal'), onSignal('other')];
  return [
    ...[shorter, onCall(plainer, (next, call) => traits(next) !== traits(call)), shorterBank, shorter],
    ...[
      ...fields.map((lift) => lift(PATTERN_PASS)),
      shorter,
      ...fields.flatMap((lift) => ROUNDING_PASSES.map(lift)),
    ],
  ];
}
