// False, but only on a set of measure zero. The degenerate cases come first, and one of them refutes it.
import { constructSteffen, isOrthonormalBasis } from 'wavecheck';
import { steffenParameters } from 'wavecheck/generators';
import { conjecture } from 'wavecheck/properties';

export default conjecture({
  statement: 'Every unitary scaling filter gives an orthonormal basis.',
  generator: steffenParameters(),
  holds: (parameters) => isOrthonormalBasis(constructSteffen(parameters).analysis[0], parameters.bands),
});
