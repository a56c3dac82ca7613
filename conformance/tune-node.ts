import { setFlagsFromString } from 'node:v8';

export interface Workload {
  /** Many functions run, each briefly, and no one loop is hot for long. */
  varied: boolean;
}

/** Sets V8 for checking properties. That holds for the whole process, so only wavecheck's own programs call it. */
export function tuneNode({ varied }: Workload): void {
  // By default the heap may grow fourfold between full collections, and dead typed arrays hold their memory until then.
  setFlagsFromString('--heap-growing-percent=50');
  // Optimising such work takes nearly as long as running it, in every worker anew. Less inlining saves about half.
  if (varied) setFlagsFromString('--max-inlined-bytecode-size-cumulative=100');
}
