import type { Format } from '../../src/design/options.js';
import type { RegularParameters } from '../../src/documents.js';
import { WavecheckError } from '../../src/errors.js';
import type { CompletionMethod } from '../../src/steffen/complete.js';

/** The flags of `wavecheck design`, as parsed. */
export interface DesignFlags {
  bands?: number;
  order?: number;
  phase?: RegularParameters['phase'];
  multiplicity?: number;
  vector?: number[][];
  pole?: number[];
  sigma?: number;
  /** A path, `-` or JSON text, and so is `theta`. */
  parameters?: string;
  theta?: string;
  seed?: number;
  degree?: number;
  class?: string;
  completion?: CompletionMethod;
  unstable?: boolean;
  digits?: number;
  format?: Format;
  printParameters?: boolean;
}

export type FlagName = keyof DesignFlags;

const spelled = (name: string): string =>
  `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;

/** Refuses any flag that would be ignored. `place` ends the sentence "--flag does not apply to". */
export function allowOnly(flags: DesignFlags, allowed: readonly FlagName[], place: string): void {
  const stray = Object.entries(flags).find(
    ([name, value]) => value !== undefined && !allowed.includes(name as FlagName),
  );
  if (stray)
    throw new WavecheckError(
      `${spelled(stray[0])} does not apply to ${place}, which takes ${allowed.map(spelled).join(', ')}.`,
    );
}

export function needed<Name extends FlagName>(
  flags: DesignFlags,
  name: Name,
): NonNullable<DesignFlags[Name]> {
  const value = flags[name];
  if (value === undefined)
    throw new WavecheckError(`${spelled(name)} is missing. Give it, or give --parameters or --seed.`);
  return value;
}
