// Which of wavecheck's own code a proof may run in interval arithmetic. Read in exact numbers, each function in these
// modules is a finite formula for what it stands for. An iteration, a threshold or a table is not.

const EXACT = [
  ...['arrays', 'errors', 'limits', 'remember', 'validate', 'verdict/residual'],
  'linalg/(arithmetic|complex|determinant|lengths|matrix|orthogonal|rank-one|rotation)',
  'banks/(any-bank|complex-polynomial|distance|evaluate|matrix-polynomial|polyphase|real-bank|two-band)',
  'alpay/(construct|elementary|evaluate|parameters|potapov|product|realize)',
  'steffen/(householder|regular-formulas|regular-parameters)',
  'charina/(abcd|construct|degree-one|examples|identities|masks|multiwavelets|six-taps)',
  'mansour/(blocks|gamma|projection)',
  'factoring/fir',
  'functions/(lawton|moments|scaling-filter)',
  'measures/(circle|degree|discrete-polynomials|orthonormality|sum-rules|unitarity)',
  'precision/integers',
  'realizations/(cascade|rates|realization)',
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
