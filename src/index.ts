export { evaluateAlpay } from './alpay/evaluate.js';
export { realizeAlpay } from './alpay/realize.js';
export { realizeCharina } from './charina/abcd.js';
export { charinaBank, constructCharina } from './charina/construct.js';
export { ParameterError, WavecheckError } from './errors.js';
export { constructMansour } from './mansour/construct.js';
export { constructSteffen } from './steffen/householder.js';
