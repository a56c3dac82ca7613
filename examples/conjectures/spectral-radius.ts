// An erratum, from its statement as printed after (5.3) in the text we used of Alpay, Jorgensen and Lewkowicz.
// `wavecheck explain alpay.erratum-spectral-radius` gives what holds.
import { eigenvalues, modulus, realizeAlpay } from 'wavecheck';
import { alpayParameters } from 'wavecheck/generators';
import { conjecture } from 'wavecheck/properties';

export default conjecture({
  statement: 'A radius that bounds the poles of the factors bounds the eigenvalues of the state matrix.',
  generator: alpayParameters({ bands: { max: 4 }, index: { min: 1, max: 3 } }),
  margin(parameters) {
    const radius = Math.max(...parameters.factors.map(({ pole }) => modulus(pole)));
    return radius - Math.max(...eigenvalues(realizeAlpay(parameters).stateMatrix).map(modulus));
  },
});
