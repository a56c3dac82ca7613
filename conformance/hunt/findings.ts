// From a violation in a thread to the finding that is stored.
import { copyInput, inputSize, inputText, isJson } from '../../properties/hunt/input.js';
import type { Violation } from '../../properties/hunt/hunter.js';
import { isRounded } from '../../properties/hunt/precision/operators.js';
import type { Finding } from './jobs.js';
import type { WatchedHunter } from './watched-hunter.js';

export function findingOf({ draw, margin, confirmation }: Violation): Finding {
  const { value, choices, biased, shrinks } = draw;
  const text = inputText(value.value_);
  const portable = isJson(value.value_);
  // Only the draw says what a long number stands for, and a proof needs to know.
  let exact = portable && !/-0(?![.\d])/.test(text);
  copyInput(value.value_, (number) => ((exact &&= !isRounded(number)), number));
  const isMember = draw.placements.some(({ space }) => 'family' in space);
  return {
    ...(portable && { input: value.value_ }),
    inputText: text,
    ...((isMember || !exact) && { draw: { choices, biased, shrinks } }),
    ...{ margin, confirmation, shrunk: false },
  };
}

/**
 * The last of the violations that shrinking went through, with what comes of proving it. Round numbers often lie where
 * a family is singular or two numbers tie, so an earlier one of the same size takes its place if only that is proved.
 */
export async function provedOf(hunter: WatchedHunter, history: readonly Violation[]): Promise<Violation> {
  const last = history[history.length - 1];
  const sizeOf = ({ draw }: Violation) => inputSize(draw.value.value_);
  const attempted = { ...last, confirmation: await hunter.prove(last) };
  const first = history.find((other) => sizeOf(other) === sizeOf(last)) ?? last;
  if (attempted.confirmation.outcome !== 'confirmed' || first === last) return attempted;
  const confirmation = await hunter.prove(first);
  return confirmation.outcome === 'proved' ? { ...first, confirmation } : attempted;
}
