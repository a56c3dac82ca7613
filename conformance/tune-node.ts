// Settings of V8. They hold for the whole process, so only wavecheck's own programs make them.
import { setFlagsFromString } from 'node:v8';

/**
 * For work that runs many functions and has no one hot loop. Optimising it takes nearly as long as running it, in every
 * worker anew, and less inlining saves about half of that.
 */
export const compileLightly = (): void => setFlagsFromString('--max-inlined-bytecode-size-cumulative=100');

/** Up to this many cases, a property ends before the best machine code for it pays. */
const BRIEF_RUNS = 1000;
const MANY_PROPERTIES = 100;

export function tuneForVerify(properties: number, runs = 0): void {
  if (runs <= BRIEF_RUNS) compileLightly();
  // The heap may grow fourfold between full collections, and the code of many properties makes that large. Collecting
  // sooner costs little over them all, but halves the speed of `alpay.stein` alone.
  if (properties >= MANY_PROPERTIES) setFlagsFromString('--heap-growing-percent=50');
}

/** Replies are large and live briefly, so the heap is collected sooner than V8 would choose. */
export function tuneForRun(): void {
  compileLightly();
  setFlagsFromString('--heap-growing-percent=60');
  // Each full collection drops the machine code of closures, so only those that stay hot are worth compiling again.
  setFlagsFromString('--max-bytecode-size-for-early-opt=0');
  setFlagsFromString('--interrupt-budget=200000');
  // Helper threads would take the cores of the adapters.
  setFlagsFromString('--no-parallel-scavenge');
}
