// Which of wavecheck's own code a proof may run in interval arithmetic. Read in exact numbers, each function in these
// modules is a finite formula for what it stands for. An iteration, a threshold or a table is not.

const EXACT = [
  ...['arrays', 'errors', 'limits', 'validate', 'verdict/residual'],
  'linalg/(arithmetic|complex|matrix|orthogonal|lengths|rank-one)',
  'banks/(any-bank|complex-polynomial|distance|evaluate|matrix-polynomial|polyphase|real-bank|two-band)',
  'alpay/(construct|elementary|evaluate|parameters|potapov|product|realize)',
  'steffen/(householder|regular-formulas|regular-parameters)',
  'charina/(abcd|construct|degree-one|examples|identities|masks|multiwavelets|six-taps)',
  'mansour/(blocks|gamma)',
  'functions/(lawton|moments|scaling-filter)',
  'measures/(discrete-polynomials|orthonormality|sum-rules|unitarity)',
  'precision/integers',
  'realizations/(cascade|realization)',
  'transforms/.*',
];

/** In these, a test for zero only spares work, or refuses input that a division would refuse next. */
const WITH_SHORTCUTS = ['validate', 'linalg/(arithmetic|complex)'];

const matcher = (names: string[]) => {
  const pattern = new RegExp(`^(${names.join('|')})\\.js$`);
  return (path: string): boolean => pattern.test(path);
};

/** Each takes a path from `src/`. */
export const isExactModule = matcher(EXACT);
export const hasShortcuts = matcher(WITH_SHORTCUTS);
