// What a conjecture gets for `fast-check`. Version 5 has no default export, and saved counterexamples import one.
import * as fc from 'fast-check';

export * from 'fast-check';
export default fc;
