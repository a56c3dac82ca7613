import { constructAlpay } from '../alpay/construct.js';
import { type AlpayOptions, readAlpayParameters } from '../alpay/parameters.js';
import { sum } from '../arrays.js';
import { twoBandBank } from '../banks/two-band.js';
import { catalogueBank } from '../catalogue/catalogue.js';
import { DEFINITIONS } from '../catalogue/definitions.js';
import { layOut, solvedName } from '../catalogue/layout.js';
import { solveLowPasses } from '../catalogue/solve.js';
import { charinaBank, constructCharina } from '../charina/construct.js';
import type {
  AlpayParameters,
  CharinaParameters,
  MansourParameters,
  RegularParameters,
  SteffenParameters,
} from '../documents.js';
import { ParameterError } from '../errors.js';
import { constructMansour } from '../mansour/construct.js';
import { type Big, big, negate, toDecimal } from '../precision/big.js';
import { NEGLIGIBLE_DECADES } from '../precision/settle.js';
import { constructSteffen } from '../steffen/householder.js';
import { readPhase } from '../steffen/regular-parameters.js';
import { preciseRegularFilter } from '../steffen/regular.js';
import { requireInteger, requireUnitary } from '../validate.js';
import { mapTables, type Numeral, numeralsOf, type PrintableBank, trueNumerals } from './numerals.js';
import { type Completion, preciseCompletion } from './precise-completion.js';
import { preciseMansour } from './precise-mansour.js';
import { preciseAlpay, preciseCharina, preciseSteffen } from './precise-products.js';
import { MOST_DIGITS } from './options.js';

export interface DesignOptions extends AlpayOptions, Completion {
  /** Significant digits, all of them true. Without it the numbers are doubles. */
  digits?: number;
}

/** Parameters may cancel down to any tap that is not negligible, and two runs that both lost it would agree. */
const LOST = NEGLIGIBLE_DECADES + 10;

/** In steps of about 20 microseconds. */
const MOST_WORK = 400_000;

function requireAffordable(digits: number, steps: number): void {
  requireInteger('digits', digits, 1, MOST_DIGITS);
  if (steps * (1 + digits / LOST) ** 1.5 > MOST_WORK) {
    throw new ParameterError(
      'digits',
      'would take too long for a bank this large. Ask for fewer digits or factors, or leave it out to get doubles.',
    );
  }
}

/** The steps of a product of factors of these ranks, and of making its constant matrix exact. */
const productSteps = (side: number, ranks: readonly number[]): number =>
  side ** 2 * (side / 2 + sum(ranks.map((rank) => ((ranks.length + 1) / 2) * (1 + rank / 4))));

/** The wavelet filters of a long filter hang on digits that rounding its taps loses, so both are solved for together. */
export function designRegular(
  parameters: RegularParameters,
  { digits, method, theta }: DesignOptions = {},
): PrintableBank {
  const { bands, order } = parameters;
  readPhase(parameters);
  if (digits !== undefined) requireAffordable(digits, 0);
  if (theta !== undefined) requireUnitary('theta', theta, bands - 1);
  const tables = trueNumerals(digits, bands === 2 ? 2 : 10 + order, (field) => ({
    analysis: preciseCompletion(field, preciseRegularFilter(parameters, field.digits), bands, {
      method,
      theta,
    }),
  }));
  return { dilation: bands, ...tables };
}

export function designNamed(name: string, { digits }: DesignOptions = {}): PrintableBank {
  const bank = catalogueBank(name);
  const definition = DEFINITIONS.get(solvedName(name));
  if (!bank || !definition)
    throw new ParameterError('name', `must be in the catalogue, but is ${JSON.stringify(name)}.`);
  if (digits === undefined) return { dilation: 2, ...numeralsOf(bank) };
  requireAffordable(digits, 0);
  const tables = layOut(name, solveLowPasses(definition, digits), big(0), negate);
  return {
    dilation: 2,
    ...mapTables<Big, Numeral>(tables, (tap) => ({ re: toDecimal(tap, digits), im: '0' })),
  };
}

export function designAlpay(
  parameters: AlpayParameters,
  { digits, unstable }: DesignOptions = {},
): PrintableBank {
  const { bands, factors } = readAlpayParameters(parameters, { unstable });
  if (digits === undefined)
    return { dilation: bands, ...numeralsOf(constructAlpay(parameters, { unstable })) };
  requireAffordable(
    digits,
    productSteps(
      bands,
      factors.map(() => 1),
    ),
  );
  return { dilation: bands, ...trueNumerals(digits, LOST, (field) => preciseAlpay(field, parameters)) };
}

export function designSteffen(parameters: SteffenParameters, { digits }: DesignOptions = {}): PrintableBank {
  const bank = constructSteffen(parameters);
  const { bands, vectors } = parameters;
  if (digits === undefined) return { dilation: bands, ...numeralsOf(bank) };
  requireAffordable(
    digits,
    productSteps(
      bands,
      vectors.map(() => 1),
    ),
  );
  return {
    dilation: bands,
    ...trueNumerals(digits, LOST, (field) => ({ analysis: preciseSteffen(field, parameters) })),
  };
}

export function designCharina(parameters: CharinaParameters, { digits }: DesignOptions = {}): PrintableBank {
  const { bands, multiplicity, projections } = parameters;
  const map = constructCharina(parameters);
  const size = { dilation: bands, multiplicity };
  if (digits === undefined) return { ...size, ...numeralsOf(charinaBank(map, multiplicity)) };
  requireAffordable(
    digits,
    productSteps(
      bands * multiplicity,
      projections.map((span) => span.length),
    ),
  );
  return {
    ...size,
    ...trueNumerals(digits, LOST, (field) => ({ analysis: preciseCharina(field, parameters) })),
  };
}

/** Gamma can be so ill-conditioned that doubles keep four digits, so up to this length doubles are rounded true values too. */
const LONGEST_ROUNDED_VECTOR = 50;

export function designMansour(parameters: MansourParameters, { digits }: DesignOptions = {}): PrintableBank {
  if (digits !== undefined) requireAffordable(digits, (2 * parameters.vector.length + 2) ** 3 / 30);
  const taps = constructMansour(parameters);
  if (digits === undefined && parameters.vector.length > LONGEST_ROUNDED_VECTOR)
    return { dilation: 2, ...numeralsOf(twoBandBank(taps)) };
  return {
    dilation: 2,
    ...trueNumerals(digits, LOST, (field) => ({
      analysis: preciseCompletion(field, preciseMansour(field, parameters), 2),
    })),
  };
}
