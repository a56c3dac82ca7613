import type { Fault } from '../fault.js';

export const wasmlets: Fault[] = [
  {
    title: 'The symlets and three biorthogonal pairs have fewer good digits than float64',
    status: 'Not documented. The README credits wavelib for the transforms. No later release exists.',
    outcome: 'imprecise',
    explains: /^filter.* on (sym\d+|r?bior(4.4|5.5|6.8))$/,
    code: `const { init, wavedec } = require('wasmlets');
init().then(() => {
  const detail = (name) => wavedec(new Float64Array(64).fill(1), name, 'per', 1)[1][0];
  for (const name of ['db3', 'sym3', 'bior4.4']) console.log(name, Math.abs(detail(name)).toExponential(1));
});`,
    prints: /^db3 .*(e-1[5-9]|e\+0)\nsym3 .*e-12\nbior4.4 .*e-12$/,
  },
];
