import type { Law } from '../law.js';
import { contract } from './contract.js';
import { customLaws } from './custom.js';
import { derivedLaws, modeLaws, reconstruction } from './filtering.js';
import { gradient, tight } from './frames.js';
import { integers, standard } from './integers.js';
import { lengthLaws } from './lengths.js';
import { linearity, shift } from './linear.js';
import { adjoint, energy, polynomials } from './orthogonal.js';
import { repeatability } from './repeatable.js';
import { conventions, filters, inverse } from './table.js';
import { tapOrder } from './tap-order.js';

/** In the order in which they run: the most basic first, and last those that a library is likeliest to hang on. */
export const LAWS: readonly Law[] = [
  ...[conventions, tapOrder, filters, inverse, ...modeLaws, reconstruction],
  ...[linearity, shift, repeatability, energy, adjoint, polynomials],
  ...[...derivedLaws, standard, integers, tight, gradient, contract],
  ...[...customLaws, ...lengthLaws],
];
