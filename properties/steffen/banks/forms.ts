// Each condition of Fact 1 in four forms that share no code: signals sent through the system, the sums over taps,
// the polyphase matrices and the frequency responses. Each entry is an inner product of two filters of length
// near 1, so it holds one rounding per tap. The frequency form evaluates both filters, which doubles that.
import { convolve, maxAbs, tabulate } from '../../../src/arrays.js';
import { polynomialDistance } from '../../../src/banks/distance.js';
import { modulationAt } from '../../../src/banks/evaluate.js';
import { multiplyPolynomials } from '../../../src/banks/matrix-polynomial.js';
import { type MatrixPolynomial, polyphase } from '../../../src/banks/polyphase.js';
import {
  adjointTimes,
  distanceFromIdentity,
  timesAdjoint,
  transpose,
} from '../../../src/linalg/arithmetic.js';
import { identity, type Matrix, zeros } from '../../../src/linalg/matrix.js';
import { samplePoints } from '../../../src/measures/circle.js';
import type { Residual } from '../../../src/verdict/residual.js';
import type { Pair } from './pairs.js';

const delta = (n: number): number => (n === 0 ? 1 : 0);
const impulse = (at: number): number[] => tabulate(at + 1, (n) => delta(n - at));
const lengthOf = ({ analysis }: Pair): number => analysis[0].length;

/** The largest of |value(i, j)| over a rectangle. */
const largest = (rows: number, columns: number, value: (i: number, j: number) => number): number =>
  maxAbs(tabulate(rows, (i) => maxAbs(tabulate(columns, (j) => value(i, j)))));

/** Zero off the multiples of `bands`, counted from `origin`: downsampling and then upsampling. */
const sampled = (signal: number[], bands: number, origin = 0): number[] =>
  signal.map((value, n) => ((n - origin) % bands === 0 ? value : 0));

/** The system repeats every M samples, so M impulses decide it. Causal synthesis filters delay by N - 1. */
function throughFilterBank(pair: Pair): number {
  const { bands, analysis, dual } = pair;
  const errors = tabulate(bands, (at) => {
    const parts = analysis.map((taps, i) =>
      convolve(sampled(convolve(impulse(at), taps), bands), dual[i].toReversed()),
    );
    return maxAbs(
      parts[0].map((_, n) =>
        parts.reduce((total, part) => total + part[n], -delta(n - at - lengthOf(pair) + 1)),
      ),
    );
  });
  return maxAbs(errors);
}

/** An impulse in channel j leaves its synthesis filter as that filter's taps. */
function throughTransmultiplexer(pair: Pair): number {
  const { bands, analysis, dual } = pair;
  const delay = lengthOf(pair) - 1;
  return largest(analysis.length, dual.length, (i, j) => {
    const received = sampled(convolve(dual[j].toReversed(), analysis[i]), bands, delay);
    return maxAbs(received.map((value, n) => value - delta(i - j) * delta(n - delay)));
  });
}

function sumOverChannels(pair: Pair): number {
  const { bands, analysis, dual } = pair;
  const length = lengthOf(pair);
  return largest(bands, 2 * length, (first, index) => {
    const gap = index - length;
    let total = -delta(gap);
    for (let n = first; n < length; n += bands) {
      if (n + gap < 0 || n + gap >= length) continue;
      for (let i = 0; i < analysis.length; i++) total += analysis[i][n] * dual[i][n + gap];
    }
    return total;
  });
}

function sumOverTime(pair: Pair): number {
  const { bands, analysis, dual } = pair;
  const length = lengthOf(pair);
  const shifts = tabulate((2 * length) / bands, (l) => bands * l - length);
  return largest(analysis.length, dual.length, (i, j) =>
    maxAbs(
      shifts.map((shift) => {
        let total = -delta(shift) * delta(i - j);
        for (let n = Math.max(0, -shift); n < Math.min(length, length - shift); n++)
          total += analysis[i][n] * dual[j][n + shift];
        return total;
      }),
    ),
  );
}

/** H(z), and the transpose of G(z) delayed until it is causal. */
function matricesOf({ bands, analysis, dual }: Pair): [MatrixPolynomial, MatrixPolynomial] {
  const [forward, back] = [analysis, dual].map((filters) =>
    polyphase({ dilation: bands, analysis: filters }),
  );
  return [forward, back.map(transpose).reverse()];
}

function distanceFromDelay(product: MatrixPolynomial): number {
  const side = product[0].rows;
  const delay = tabulate((product.length - 1) / 2, () => zeros(side));
  return polynomialDistance(product, [...delay, identity(side)]);
}

function overFrequencies(pair: Pair, combine: (forward: Matrix, back: Matrix) => Matrix): number {
  const { bands, analysis, dual } = pair;
  const errors = samplePoints(lengthOf(pair) / bands - 1, [], bands).map((z) => {
    const [forward, back] = [analysis, dual].map((filters) =>
      modulationAt({ dilation: bands, analysis: filters }, z),
    );
    return distanceFromIdentity(combine(forward, back));
  });
  return maxAbs(errors);
}

export function filterBankForms(pair: Pair): Residual[] {
  const size = lengthOf(pair);
  const [forward, back] = matricesOf(pair);
  return [
    { name: 'the output of the filter bank less its input', value: throughFilterBank(pair), size },
    { name: 'the error in the sum over channels', value: sumOverChannels(pair), size },
    { name: 'G^T H - I', value: distanceFromDelay(multiplyPolynomials(back, forward)), size },
    { name: 'the aliasing and distortion', value: overFrequencies(pair, adjointTimes), size: 2 * size },
  ];
}

export function transmultiplexerForms(pair: Pair): Residual[] {
  const size = lengthOf(pair);
  const [forward, back] = matricesOf(pair);
  return [
    { name: 'the output of the transmultiplexer less its input', value: throughTransmultiplexer(pair), size },
    { name: 'the error in the sum over time', value: sumOverTime(pair), size },
    { name: 'H G^T - I', value: distanceFromDelay(multiplyPolynomials(forward, back)), size },
    { name: 'the crosstalk and distortion', value: overFrequencies(pair, timesAdjoint), size: 2 * size },
  ];
}
