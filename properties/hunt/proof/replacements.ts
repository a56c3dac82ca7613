// The functions of wavecheck that iterate, round or have a threshold, done rigorously. The others of that kind have no
// enclosure.
import { tabulate } from '../../../src/arrays.js';
import { layOut, solvedName } from '../../../src/catalogue/layout.js';
import { CATALOGUE_NAMES } from '../../../src/catalogue/catalogue.js';
import type { RegularParameters } from '../../../src/documents.js';
import { encloseSobolevExponent, isCertainlyCohen } from '../../../src/intervals/filters.js';
import {
  abs,
  exact,
  type Interval,
  isBelow,
  NoEnclosure,
  signOf,
  sqrt,
  sum,
} from '../../../src/intervals/interval.js';
import {
  type Box,
  encloseEigenvalues,
  encloseLinearSolution,
  encloseSingularValues,
  realBox,
} from '../../../src/intervals/matrices.js';
import {
  type EnclosedLowPass,
  encloseLowPasses,
  encloseRegularFilter,
} from '../../../src/intervals/named.js';
import { constant, JETS } from '../../../src/intervals/jet.js';
import { identity } from '../../../src/linalg/matrix.js';
import { gammaIn } from '../../../src/mansour/precise.js';
import { allowance, type Standard } from '../../../src/verdict/judge.js';
import type { Residual } from '../../../src/verdict/residual.js';
import { WideArray } from '../precision/wide-array.js';
import { Enclosed, fromInterval, intervalOf, negative, type Real } from './enclosed.js';
import type { KnownFilters } from './known-filters.js';

interface EnclosedMatrix {
  rows: number;
  columns: number;
  re: ArrayLike<unknown>;
  im: ArrayLike<unknown>;
}

const boxesOf = ({ rows, columns, re, im }: EnclosedMatrix, step: string): Box[][] =>
  tabulate(rows, (i) =>
    tabulate(columns, (j) => ({
      re: intervalOf(re[i * columns + j], step),
      im: intervalOf(im[i * columns + j], step),
    })),
  );

function solve(a: EnclosedMatrix, b: EnclosedMatrix): EnclosedMatrix {
  const entries = encloseLinearSolution(boxesOf(a, 'solve'), boxesOf(b, 'solve')).flat();
  const part = (name: keyof Box) =>
    new WideArray(entries.map((entry) => fromInterval(entry[name])) as number[]);
  return { rows: a.columns, columns: b.columns, re: part('re'), im: part('im') };
}

const eigenvalues = (a: EnclosedMatrix) =>
  encloseEigenvalues(boxesOf(a, 'eigenvalues')).map((value) => {
    const [re, im, modulus] = [value.re, value.im, value.modulus].map(fromInterval);
    if (re instanceof Enclosed) re.polar = { im, modulus };
    return { re, im };
  });

const spectralRadius = (a: EnclosedMatrix): Real =>
  a.rows === 0 ? 0 : fromInterval(encloseEigenvalues(boxesOf(a, 'eigenvalues'))[0].modulus);

const singularValues = (a: EnclosedMatrix): Real[] =>
  encloseSingularValues(boxesOf(a, 'singularValues')).map(fromInterval);

/** It answers only where the threshold and exact numbers agree: for residuals that are zero, or one that is well past it. */
function holds(residuals: Residual | Residual[], standard?: Standard): boolean {
  const list = [residuals].flat();
  const sizes = list.map(({ value }) => abs(intervalOf(value, 'holds')));
  const allowed = ({ size, conditioning, ...rest }: Residual) =>
    allowance(
      [size, conditioning].some((part: unknown) => part instanceof Enclosed)
        ? { size: Infinity }
        : { size, conditioning, ...rest },
      standard,
    );
  if (list.length === 0 || list.some((residual, i) => isBelow(exact(allowed(residual)), sizes[i])))
    return false;
  if (sizes.every((size) => signOf(size) === 0)) return true;
  throw new NoEnclosure('`holds` meets a residual that no interval shows to be zero');
}

const alternated = (taps: readonly Real[]): Real[] =>
  Array.from(taps, (tap, n) => (n % 2 === 0 ? tap : negative(tap)));

function refuseOptions(step: string, options: unknown): void {
  if (options !== undefined && Object.keys(options as object).length > 0)
    throw new NoEnclosure(`\`${step}\` has no enclosure with options`);
}

/** Taps that are zero but at multiples of some number above 1 stretch a scaling function, which spoils a basis. */
function isStretched(taps: readonly Interval[]): boolean {
  const steps = tabulate(Math.max(0, taps.length - 2), (k) => k + 2);
  return steps.some((step) => taps.every((tap, n) => n % step === 0 || signOf(tap) === 0));
}

type Functions = Partial<Record<string, (...parameters: never[]) => unknown>>;

/** By module and name. */
export function replacements(known: KnownFilters): Partial<Record<string, Functions>> {
  function noted({ taps, order }: EnclosedLowPass, bands: number): Real[] {
    const filter = taps.map(fromInterval);
    known.note(filter, bands, order);
    return filter;
  }

  function orderOf(step: string, taps: readonly Real[], bands: number, options: unknown) {
    refuseOptions(step, options);
    const { count, isAll } = known.read(taps, bands, step);
    if (!isAll) throw new NoEnclosure(`\`${step}\` meets a moment that no interval tells from zero`);
    return { count, atLeast: false };
  }

  function constructMansour({ vector, sigma }: { vector: Real[]; sigma: Real }): Real[] {
    const jet = (value: Real) => constant(intervalOf(value, 'constructMansour'));
    const gamma = gammaIn(JETS, Array.from(vector, jet), jet(sigma));
    const solution = encloseLinearSolution(
      gamma.map((row) => row.map(({ value }) => realBox(value))),
      gamma.map((_, i) => [realBox(sqrt(exact(i === gamma.length - 1 ? 2 : 0)))]),
    );
    return noted({ taps: solution.map(([{ re }]) => re), order: 1 }, 2);
  }

  function catalogueBank(name: string) {
    const lowPasses = CATALOGUE_NAMES.includes(name) ? encloseLowPasses(solvedName(name)) : undefined;
    const filters = lowPasses?.map((lowPass) => noted(lowPass, 2));
    return filters && { dilation: 2, ...layOut<Real>(name, filters, 0, negative) };
  }

  /** Two bands have one completion, whose sign is that of the flip when the phases have one positive sum. */
  function completeBank(lowPass: Real[], bands: number, method = 'dct', theta?: unknown) {
    const { taps, count } = known.read(lowPass, bands, 'completeBank');
    if (bands !== 2 || method === 'dft' || theta !== undefined || count === 0 || signOf(sum(taps)) !== 1)
      throw new NoEnclosure('`completeBank` has an enclosure only for a two-band scaling filter');
    const even = lowPass.length % 2 === 0 ? [...lowPass] : [...lowPass, 0];
    return { dilation: 2, analysis: [[...lowPass], alternated(even.toReversed())] };
  }

  function isOrthonormalBasis(lowPass: Real[], bands = 2, options?: unknown) {
    refuseOptions('isOrthonormalBasis', options);
    const { taps } = known.read(lowPass, bands, 'isOrthonormalBasis');
    if (isStretched(taps)) return false;
    if (isCertainlyCohen(taps, bands)) return true;
    throw new NoEnclosure('`isOrthonormalBasis` meets a Cohen cycle, which no interval can show');
  }

  function sobolevExponent(lowPass: Real[], bands = 2, { order, ...options }: { order?: number } = {}) {
    refuseOptions('sobolevExponent', options);
    const { taps, count } = known.read(lowPass, bands, 'sobolevExponent');
    if (count < (order ?? 1))
      throw new NoEnclosure('`sobolevExponent` is given taps whose sum rules are not known to be exact');
    return {
      exponent: fromInterval(encloseSobolevExponent(taps, bands, order ?? count)),
      uncertainty: new Enclosed('the `uncertainty` of `sobolevExponent` has no enclosure'),
    };
  }

  return {
    'catalogue/catalogue': { catalogueBank },
    'functions/cohen': { isOrthonormalBasis },
    'functions/sobolev': { sobolevExponent },
    'linalg/decompositions': {
      solve,
      inverse: (a: EnclosedMatrix) => solve(a, identity(a.rows)),
      singularValues,
    },
    'linalg/eigenvalues': { eigenvalues, spectralRadius },
    'mansour/construct': { constructMansour },
    'measures/order': {
      sumRuleOrder: (taps: Real[], bands = 2, options?: unknown) =>
        orderOf('sumRuleOrder', taps, bands, options),
      vanishingMoments: (taps: Real[], options?: unknown) =>
        orderOf('vanishingMoments', alternated(taps), 2, options),
    },
    'realizations/resolvent': {
      spectralRadius: ({ stateMatrix }: { stateMatrix: EnclosedMatrix }) => spectralRadius(stateMatrix),
    },
    'steffen/complete': { completeBank },
    'steffen/regular': {
      regularFilter: (parameters: RegularParameters) =>
        noted(encloseRegularFilter(parameters), parameters.bands),
    },
    'verdict/judge': { holds },
  };
}
