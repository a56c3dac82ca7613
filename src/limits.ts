/** Sizes past which input is refused. docs/api.md lists them. */
export const LIMITS = {
  bands: 64,
  taps: 4096,
  /** Elementary factors in one product. */
  factors: 256,
  multiplicity: 16,
  /** The side of a state matrix. */
  states: 2048,
  /** Entries in one array of a transform. */
  samples: 2 ** 22,
} as const;
