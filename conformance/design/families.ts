// For each family: its parameters from plain flags, its generator, and its bank.
import type { Arbitrary } from 'fast-check';
import { type AlpayClass, alpayParameters } from '../../generators/alpay.js';
import { type CharinaClass, charinaParameters } from '../../generators/charina.js';
import { type SteffenClass, steffenParameters } from '../../generators/householder.js';
import { type MansourClass, mansourParameters } from '../../generators/mansour.js';
import { type RegularClass, regularParameters } from '../../generators/regular.js';
import { fitsCoefficients } from '../../src/alpay/construct.js';
import { constructCharina } from '../../src/charina/construct.js';
import {
  designAlpay,
  designCharina,
  designMansour,
  designRegular,
  designSteffen,
  type DesignOptions,
} from '../../src/design/design.js';
import type { PrintableBank } from '../../src/design/numerals.js';
import { ParameterError } from '../../src/errors.js';
import { LIMITS } from '../../src/limits.js';
import { requireInteger, requireList } from '../../src/validate.js';
import { type DesignFlags, type FlagName, needed } from './flags.js';

export interface Family<Parameters = unknown> {
  /** The flags that spell out parameters, that bound a draw, and that change the bank of given parameters. */
  flags: Record<'plain' | 'drawn' | 'options', FlagName[]>;
  fromFlags(flags: DesignFlags): Parameters;
  generator(flags: DesignFlags): Arbitrary<Parameters>;
  /** Whether a draw can be written as coefficients. Default: every one can. */
  fits?(parameters: Parameters): boolean;
  design(parameters: Parameters, options: DesignOptions): PrintableBank;
}

const family = <Parameters>(definition: Family<Parameters>): Family => definition;

/** The generator checks the name. */
const classes = <Name>(flags: DesignFlags) => (flags.class === undefined ? undefined : [flags.class as Name]);

function bandsOf(flags: DesignFlags): number {
  if (flags.bands !== undefined) return flags.bands;
  const [first] = needed(flags, 'vector');
  requireList('--vector', first, 2, LIMITS.bands);
  return first.length;
}

export const FAMILIES: Record<string, Family> = {
  regular: family({
    flags: {
      plain: ['bands', 'order', 'phase'],
      drawn: ['bands', 'order'],
      options: ['completion', 'theta'],
    },
    fromFlags: (flags) => ({ bands: flags.bands ?? 2, order: needed(flags, 'order'), phase: flags.phase }),
    generator: (flags) =>
      regularParameters({ bands: flags.bands, order: flags.order, classes: classes<RegularClass>(flags) }),
    design: designRegular,
  }),
  alpay: family({
    flags: { plain: ['bands', 'vector', 'pole'], drawn: ['bands', 'degree'], options: ['unstable'] },
    fromFlags(flags) {
      const { vector: vectors = [], pole: poles = vectors.map(() => 0) } = flags;
      if (poles.length !== vectors.length)
        throw new ParameterError('--pole', 'must be given once for each --vector, or not at all.');
      return { bands: bandsOf(flags), factors: vectors.map((vector, j) => ({ vector, pole: poles[j] })) };
    },
    generator(flags) {
      const { bands, degree } = flags;
      if (bands && degree) requireInteger('degree', degree, 0, Math.floor(LIMITS.taps / bands) - 1);
      return alpayParameters({ bands, index: degree, classes: classes<AlpayClass>(flags) });
    },
    fits: ({ factors }) => fitsCoefficients(factors),
    design: designAlpay,
  }),
  steffen: family({
    flags: { plain: ['bands', 'vector'], drawn: ['bands', 'degree'], options: [] },
    fromFlags: (flags) => ({ bands: bandsOf(flags), vectors: flags.vector ?? [] }),
    generator: (flags) =>
      steffenParameters({ bands: flags.bands, degree: flags.degree, classes: classes<SteffenClass>(flags) }),
    design: designSteffen,
  }),
  charina: family({
    flags: {
      plain: ['bands', 'multiplicity', 'vector'],
      drawn: ['bands', 'multiplicity', 'degree'],
      options: [],
    },
    fromFlags: (flags) => ({
      bands: flags.bands ?? 2,
      multiplicity: needed(flags, 'multiplicity'),
      projections: (flags.vector ?? []).map((vector) => [vector]),
    }),
    generator(flags) {
      const { bands, multiplicity, degree } = flags;
      // A draw grows with the square of the side, so sizes past the limits are refused before it is made.
      constructCharina({ bands: bands ?? 2, multiplicity: multiplicity ?? 1, projections: [] });
      return charinaParameters({ bands, multiplicity, degree, classes: classes<CharinaClass>(flags) });
    },
    design: designCharina,
  }),
  mansour: family({
    flags: { plain: ['vector', 'sigma'], drawn: ['degree'], options: [] },
    fromFlags(flags) {
      const [vector, ...more] = needed(flags, 'vector');
      if (more.length > 0) throw new ParameterError('--vector', 'must be given only once for mansour.');
      return { vector, sigma: needed(flags, 'sigma') };
    },
    generator: (flags) => mansourParameters({ degree: flags.degree, classes: classes<MansourClass>(flags) }),
    design: designMansour,
  }),
};
