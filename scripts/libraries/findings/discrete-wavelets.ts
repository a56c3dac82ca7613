import type { Fault } from '../fault.js';

export const discreteWavelets: Fault[] = [
  {
    title: 'A constant of one sample has detail in smooth mode',
    status:
      'Not documented: the README says that this mode extends a signal as a straight line, which one sample does not fix. No later release exists.',
    outcome: 'fail',
    explains: /^transform.one-sample on/,
    code: `const wt = require('discrete-wavelets');
console.log(wt.dwt([1], 'haar', 'smooth')[1]);`,
    prints: /^\[ 0.707/,
  },
  {
    title: 'The inverse of a long signal overflows the stack',
    status: 'Not documented; the README states no limit on the length. No later release exists.',
    outcome: 'fail',
    explains: /^transform.long-(signal|multilevel) on/,
    code: `const wt = require('discrete-wavelets');
const [approximation, detail] = wt.dwt(Array(131072).fill(1), 'db2');
try {
  wt.idwt(approximation, detail, 'db2');
} catch (error) {
  console.log(String(error));
}`,
    prints: /^RangeError: Maximum call stack/,
  },
];
