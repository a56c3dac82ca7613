// False. It shows a precondition.
import { constructSteffen, isOrthonormalBasis } from 'wavecheck';
import { steffenParameters } from 'wavecheck/generators';
import { conjecture } from 'wavecheck/properties';

export default conjecture({
  statement: 'No tap of a two-band scaling filter that gives an orthonormal basis is above 0.9.',
  generator: steffenParameters({ bands: 2 }),
  given: (parameters) => isOrthonormalBasis(constructSteffen(parameters).analysis[0]),
  margin: (parameters) => 0.9 - Math.max(...constructSteffen(parameters).analysis[0]),
});
