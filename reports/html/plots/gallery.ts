// All the plots of a subject.
import { tabulate } from '../../../src/arrays.js';
import { isRationalBank } from '../../../src/banks/any-bank.js';
import { isMatrixBank } from '../../../src/banks/polyphase.js';
import type { RealizationDocument, Subject } from '../../../src/documents.js';
import { WavecheckError } from '../../../src/errors.js';
import { fromRealizationDocument } from '../../../src/realizations/realization.js';
import { statePoles, transferFunction } from '../../../src/realizations/resolvent.js';
import { type Content, markup } from '../markup.js';
import { aside } from '../parts.js';
import { STYLES } from './curves.js';
import { figure, whyNotDrawn } from './frame.js';
import { functionPlot, type Functions, functionsOf } from './functions.js';
import { planePlot } from './plane.js';
import { bankResponsePlot, responsePlot } from './response.js';
import { filterName, isReal, type Side, sidesOf } from './sides.js';
import { tapsPlot } from './taps.js';
import { gathered, zerosAndPoles } from './zeros.js';

function sidePlots(side: Side): Content {
  const { bank, mends } = side;
  const bands = [...new Set([0, ...mends.map(({ band }) => band), 1])]
    .filter((band) => band >= 0 && band < bank.analysis.length)
    .slice(0, Math.min(STYLES, Math.max(2, mends.length + 1)));
  let functions: Functions | undefined;
  const drawFunctions = (which: 'scaling' | 'wavelets') => () =>
    functionPlot((functions ??= functionsOf(side)), which, bank.dilation);
  return [
    bands.map((band) =>
      figure(`Taps of ${band > 0 && bank.dilation > 2 ? '' : 'the '}${filterName(bank, band)}`, () =>
        tapsPlot(side, band),
      ),
    ),
    figure('Frequency response', () => bankResponsePlot(bank)),
    bands.length === 1 && figure('Frequency response in decibels', () => bankResponsePlot(bank, true)),
    figure(`Zeros ${isRationalBank(bank) ? 'and poles ' : ''}of the low-pass`, () => {
      const { zeros, poles } = zerosAndPoles(side);
      return planePlot(zeros, poles, isMatrixBank(bank) ? 'of its determinant' : undefined);
    }),
    figure('Scaling function', drawFunctions('scaling')),
    figure(bank.dilation > 2 ? 'Wavelets' : 'Wavelet', drawFunctions('wavelets')),
  ];
}

/** The poles cost the cube of this. */
const MOST_STATES = 128;

function realizationPlots(document: RealizationDocument): Content {
  const realization = fromRealizationDocument(document);
  if (realization.stateMatrix.rows > MOST_STATES)
    throw new WavecheckError(`A realization is drawn up to ${MOST_STATES} states.`);
  const { stateMatrix, inputMatrix, outputMatrix, feedthrough } = document;
  const names = tabulate(Math.min(STYLES, feedthrough.length), (i) => `output ${i}`);
  const even = isReal([stateMatrix, inputMatrix, outputMatrix, feedthrough]);
  return [
    figure('Frequency response', () =>
      responsePlot(
        { names, at: transferFunction(realization), side: 1, even, steps: 256 },
        'magnitude from input 0',
      ),
    ),
    figure('Poles', () =>
      planePlot([], gathered(statePoles(realization)), 'eigenvalues of the state matrix'),
    ),
  ];
}

const grid = (plots: Content) => markup`<div class="plots">${plots}</div>`;

export function gallery({ bank, realization, measured }: Subject): Content {
  try {
    if (!bank) return realization && grid(realizationPlots(realization));
    const sides = sidesOf(bank, measured);
    const alike = sides.length === 1 && '; the analysis filters look the same or mirrored';
    return sides.map((side) => [
      side.name && markup`<h4>The ${side.name} filters${alike}</h4>`,
      grid(sidePlots(side)),
    ]);
  } catch (error) {
    return aside(whyNotDrawn(error));
  }
}
