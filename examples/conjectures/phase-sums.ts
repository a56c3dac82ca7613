// True. In doubles the margin is about -1e-16 for most inputs, and none of those is a counterexample.
import { constructSteffen } from 'wavecheck';
import { steffenParameters } from 'wavecheck/generators';
import { conjecture } from 'wavecheck/properties';

export default conjecture({
  statement: 'Every M-th tap of a unitary scaling filter adds up to 1 / sqrt M.',
  generator: steffenParameters(),
  margin(parameters) {
    const phase = constructSteffen(parameters).analysis[0].filter((_, n) => n % parameters.bands === 0);
    return -Math.abs(phase.reduce((total, tap) => total + tap) - 1 / Math.sqrt(parameters.bands));
  },
});
