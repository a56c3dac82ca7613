import type { PlainOptions } from '../plain.js';

/** A library with one fault: the plain one, with these parts replaced. */
export interface Fault extends PlainOptions {
  /** The property that must catch it. */
  caughtBy: string;
  /** The only wavelet that may fail. */
  only?: string;
  /** The most samples that its shrunk input may have. Default 12. */
  shrunkTo?: number;
}

/** By the name of the fault. */
export type Faults = Record<string, Fault>;

export const mapBands = (
  bands: number[][],
  change: (value: number, band: number, at: number) => number,
): number[][] => bands.map((values, band) => values.map((value, at) => change(value, band, at)));

export function raise(error: Error): never {
  throw error;
}
