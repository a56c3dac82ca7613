// False, but on too small a set to be drawn. Following the margin downhill refutes it.
import { constructSteffen, regularFilter } from 'wavecheck';
import { steffenParameters } from 'wavecheck/generators';
import { conjecture } from 'wavecheck/properties';

const highPass = Array.from({ length: 48 }, (_, n) =>
  n ? -Math.sin((Math.PI * n) / 2) / (Math.PI * n) : 0.5,
);
const leak = (taps: number[]): number =>
  taps.reduce(
    (total, a, m) => total + a * taps.reduce((sum, b, n) => sum + b * highPass[Math.abs(m - n)], 0),
    0,
  );
const daubechies = leak(regularFilter({ bands: 2, order: 24 }));

export default conjecture({
  statement: 'Every unitary scaling filter of 24 taps leaks more energy into the upper half band than db24.',
  generator: steffenParameters({ bands: 2, degree: 11 }),
  margin: (parameters) => leak(constructSteffen(parameters).analysis[0]) - daubechies,
});
