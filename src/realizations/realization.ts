import type { RealizationDocument, Scalar } from '../documents.js';
import { LIMITS } from '../limits.js';
import { add, multiply, scale, subtract } from '../linalg/arithmetic.js';
import { solve } from '../linalg/decompositions.js';
import { build, fromBlocks, identity, type Matrix, toRows } from '../linalg/matrix.js';
import { requireList, requireVector } from '../validate.js';

/** The function D + C (zI - A)^-1 B. Charina et al. call these four D, C, B and A, and use x = 1/z. */
export interface Realization {
  /** A */
  stateMatrix: Matrix;
  /** B */
  inputMatrix: Matrix;
  /** C */
  outputMatrix: Matrix;
  /** D */
  feedthrough: Matrix;
}

/** [[A, B], [C, D]] */
export const systemMatrix = ({ stateMatrix, inputMatrix, outputMatrix, feedthrough }: Realization): Matrix =>
  fromBlocks([
    [stateMatrix, inputMatrix],
    [outputMatrix, feedthrough],
  ]);

/** The value of the transfer function at z. */
export function transferAt(
  { stateMatrix, inputMatrix, outputMatrix, feedthrough }: Realization,
  z: Scalar,
): Matrix {
  const shifted = subtract(scale(identity(stateMatrix.rows), z), stateMatrix);
  return add(feedthrough, multiply(outputMatrix, solve(shifted, inputMatrix)));
}

/** The first `count` terms of the impulse response: D, C B, C A B, ... */
export function impulseResponse(realization: Realization, count: number): Matrix[] {
  const terms = [realization.feedthrough];
  for (
    let state = realization.inputMatrix;
    terms.length < count;
    state = multiply(realization.stateMatrix, state)
  ) {
    terms.push(multiply(realization.outputMatrix, state));
  }
  return terms;
}

/** The realization as plain JSON. */
export const realizationDocument = (realization: Realization): RealizationDocument => ({
  stateMatrix: toRows(realization.stateMatrix),
  inputMatrix: toRows(realization.inputMatrix),
  outputMatrix: toRows(realization.outputMatrix),
  feedthrough: toRows(realization.feedthrough),
});

/** Reads a document, and refuses one whose four shapes do not fit together. */
export function fromRealizationDocument(document: RealizationDocument): Realization {
  requireList('stateMatrix', document.stateMatrix, 0, LIMITS.states);
  requireList('feedthrough', document.feedthrough, 1, LIMITS.states);
  const states = document.stateMatrix.length;
  const outputs = document.feedthrough.length;
  requireList('feedthrough[0]', document.feedthrough[0], 1, LIMITS.states);
  const inputs = document.feedthrough[0].length;
  const read = (name: keyof RealizationDocument, rows: number, columns: number): Matrix => {
    requireList(name, document[name], rows, rows);
    document[name].forEach((row, i) => requireVector(`${name}[${i}]`, row, columns));
    return build(rows, columns, (i, j) => document[name][i][j]);
  };
  return {
    stateMatrix: read('stateMatrix', states, states),
    inputMatrix: read('inputMatrix', states, inputs),
    outputMatrix: read('outputMatrix', outputs, states),
    feedthrough: read('feedthrough', outputs, inputs),
  };
}
