// The mathematics. Every name here is a permanent promise.

// Constructions and factorings
export { alpayFromAngles, alpayToAngles, type AngleBox, angleLimits } from './alpay/angles.js';
export { constructAlpay } from './alpay/construct.js';
export { evaluateAlpay } from './alpay/evaluate.js';
export { factorAlpay } from './alpay/factor.js';
export { realizeAlpay } from './alpay/realize.js';
export { constructNonSquare, evaluateNonRational } from './alpay/variants.js';
export { CATALOGUE_NAMES, catalogueBank } from './catalogue/catalogue.js';
export { realizeCharina } from './charina/abcd.js';
export { charinaBank, constructCharina } from './charina/construct.js';
export { factorCharina } from './charina/factor.js';
export { type Factored, factorFir } from './factoring/fir.js';
export { nearestParaunitary } from './factoring/nearest.js';
export { constructMansour } from './mansour/construct.js';
export { factorMansour } from './mansour/factor.js';
export { templateObjective, vanishingMomentsObjective } from './mansour/objectives.js';
export { type Objective, optimizeMansour } from './mansour/optimize.js';
export { completeBank } from './steffen/complete.js';
export { factorSteffen } from './steffen/factor.js';
export { constructSteffen } from './steffen/householder.js';
export { regularFilter } from './steffen/regular.js';

// Values of a bank
export { leftInverseAt, modulationAt, polyphaseAt, responseAt } from './banks/evaluate.js';
export { type MatrixPolynomial, polyphase } from './banks/polyphase.js';

// Realizations
export { balance, minimalRealization, realizeModulation } from './realizations/balance.js';
export { changeBasis, triangularize } from './realizations/basis.js';
export { cascade as inSeries } from './realizations/cascade.js';
export { hankelSingularValues, mcmillanDegree } from './realizations/hankel.js';
export { modulate, realizePolyphase } from './realizations/of-bank.js';
export {
  fromRealizationDocument,
  type Realization,
  realizationDocument,
  transferAt,
} from './realizations/realization.js';
export { solveLyapunov, solveStein } from './realizations/stein.js';
export { windingNumber } from './realizations/winding.js';

// Scaling functions
export { cascade } from './functions/cascade.js';
export { cohenCycles, isOrthonormalBasis } from './functions/cohen.js';
export { lawtonMultiplicity } from './functions/lawton.js';
export { meetsMallatCondition } from './functions/mallat.js';
export { functionMoments } from './functions/moments.js';
export { sobolevExponent } from './functions/sobolev.js';
export { scalingSpectrum } from './functions/spectrum.js';

// Measures and verdicts
export { matrixSumRuleOrder, matrixVanishingMoments } from './charina/sum-rules.js';
export { losslessBank, losslessRealization } from './measures/lossless.js';
export { sumRuleOrder, vanishingMoments } from './measures/order.js';
export { orthonormality } from './measures/orthonormality.js';
export { stein } from './measures/stein.js';
export { sumRules } from './measures/sum-rules.js';
export { paraunitarity } from './measures/unitarity.js';
export { type Doubted, withDoubts } from './verdict/doubt.js';
export { holds, judge, type Judgement, type Standard } from './verdict/judge.js';
export type { Residual } from './verdict/residual.js';

// Reference transforms
export { dwt2, idwt2 } from './transforms/images.js';
export { wavedec, waverec } from './transforms/multilevel.js';
export { dwt, idwt } from './transforms/one-level.js';
export { type Scheme, schemeOf } from './transforms/scheme.js';
export { iswt, swt } from './transforms/stationary.js';

// Lifting
export { liftingBank } from './lifting/bank.js';
export { factorLifting } from './lifting/factor.js';

// Matrices and complex numbers
export { adjoint, multiply, subtract } from './linalg/arithmetic.js';
export { modulus, polar } from './linalg/complex.js';
export { singularValues } from './linalg/decompositions.js';
export { eigenvalues } from './linalg/eigenvalues.js';
export { entry, fromRows, identity, type Matrix, toRows } from './linalg/matrix.js';

export { ParameterError, WavecheckError } from './errors.js';
export type {
  AlpayParameters,
  Bank,
  BankDocument,
  CharinaParameters,
  Complex,
  ComplexBank,
  LiftingScheme,
  MansourParameters,
  MatrixBank,
  Mode,
  RationalBank,
  RealizationDocument,
  RegularParameters,
  Report,
  Result,
  Rows,
  Scalar,
  SteffenParameters,
  Verdict,
} from './documents.js';
