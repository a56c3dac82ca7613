import { tabulate } from '../arrays.js';
import { negate, type Big } from '../precision/big.js';
import { bigComplex, type ComplexField } from '../precision/complex.js';
import { orthonormalize, projectOnto } from '../precision/orthonormal.js';
import type { CompletionMethod } from '../steffen/complete.js';
import { applyFactors, basisOf, type Factor, transformRows, type Vector } from './precise-products.js';

export interface Completion {
  /** Default `dct`. */
  method?: CompletionMethod;
  /** An orthogonal matrix of side bands - 1 that mixes the wavelet filters. */
  theta?: number[][];
}

/** The Householder factors of (16), first acting first. Each is along the last coefficient that the later ones leave. */
function peel(field: ComplexField, lowPass: Vector, bands: number): Factor[] {
  const factors: Factor[] = [];
  let rest = tabulate(lowPass.length / bands, (n) => lowPass.slice(n * bands, (n + 1) * bands));
  while (rest.length > 1) {
    const basis = orthonormalize(field, rest.slice(-1));
    const along = rest.map((coefficient) => projectOnto(field, basis, coefficient));
    rest = rest
      .slice(0, -1)
      .map((coefficient, n) =>
        coefficient.map((value, i) => field.add(field.subtract(value, along[n][i]), along[n + 1][i])),
      );
    factors.unshift({ basis });
  }
  return factors;
}

/** The filters of `completeBank`, for a scaling filter that is unitary to the precision of the field and has no zero end block. */
export function preciseCompletion(
  field: ComplexField,
  taps: readonly Big[],
  bands: number,
  { method, theta }: Completion = {},
): Vector[] {
  const lowPass = taps.map((tap) => bigComplex(tap));
  const mixed = (rows: Vector[]): Vector[] =>
    theta
      ? basisOf(field, theta).map((weights) =>
          rows[0].map((_, n) =>
            field.dot(
              weights,
              rows.map((row) => row[n]),
            ),
          ),
        )
      : rows;
  if (bands === 2)
    return [
      lowPass,
      ...mixed([taps.toReversed().map((tap, n) => bigComplex(n % 2 === 0 ? tap : negate(tap)))]),
    ];
  const factors = peel(field, lowPass, bands);
  const rows = mixed(transformRows(field, method === 'dft' ? 'dft' : 'dct', bands).slice(1));
  return [lowPass, ...rows.map((row) => applyFactors(field, factors, row).flat())];
}
