// The checks on what kind of bank a table is. Tap order, padding and offsets are free, and so are the customary scales.
import { CATALOGUE_NAMES } from '../../src/catalogue/catalogue.js';
import type { Findings } from '../../src/diagnosis/diagnose.js';
import {
  dualGains,
  evidenceOf,
  type Fit,
  fitDual,
  fitUnitary,
  unitaryGains,
} from '../../src/diagnosis/identities.js';
import { nearestScale } from '../../src/diagnosis/table.js';
import { ParameterError } from '../../src/errors.js';
import { exactly } from '../../src/verdict/residual.js';
import type { FilterOptions } from './options.js';
import { type CheckOutcome, isOrIsNot, outcomeOf } from './outcome.js';
import { evidenceFor, findingsOf, isList, receive, requireTable } from './received.js';

export interface GainOptions extends FilterOptions {
  /** The product of a filter with itself, or with its dual. Default: whichever customary value is nearest. */
  gain?: number;
}

/** A fit takes any gain at which the identities hold, so they are measured again at one that is allowed. */
function atGain(fit: Fit, customary: number[], { gain }: GainOptions) {
  if (gain !== undefined && !(Number.isFinite(gain) && gain > 0))
    throw new ParameterError('gain', `must be a number above 0, but is ${String(gain)}.`);
  return evidenceOf(fit.products, gain ?? Math.abs(nearestScale(fit.gain, customary)));
}

/** What the diagnosis makes of a table that it finds at fault. Its first sentence names the cause. */
const explanation = ({ cause, notes }: Findings): string[] => (cause ? notes.slice(0, 1) : []);

export function toBeParaunitary(value: unknown, options: GainOptions = {}): CheckOutcome {
  const received = receive(value, options, ['gain']);
  const table = options.gain === undefined ? received.table : requireTable(received);
  const found = findingsOf(received, { orthogonal: true });
  const evidence = table
    ? [
        ...atGain(fitUnitary(table), unitaryGains(table.dilation), options),
        ...(table.synthesis ? atGain(fitDual(table), dualGains(table.dilation), options) : []),
      ]
    : evidenceFor(found, ['stability', 'orthonormality', 'biorthogonality', 'sum']);
  return outcomeOf(evidence, options, isOrIsNot(received.noun, 'paraunitary', explanation(found)));
}

export function toBeOrthonormalBasis(value: unknown, options: FilterOptions = {}): CheckOutcome {
  const received = receive(value, options);
  requireTable(received);
  const found = findingsOf(received, { orthogonal: true });
  const evidence = evidenceFor(found, ['orthonormality', 'biorthogonality', 'low-pass', 'sum', 'basis']);
  return outcomeOf(evidence, options, {
    holds: `${received.noun} gives an orthonormal wavelet basis`,
    fails: `${received.noun} does not give an orthonormal wavelet basis`,
    notes: explanation(found),
  });
}

export function toBeBiorthogonal(value: unknown, options: GainOptions = {}): CheckOutcome {
  const received = receive(value, options, ['gain']);
  if (!('synthesis' in received.document && received.document.synthesis)) {
    throw new ParameterError(
      'received',
      'has no `synthesis` filters. Add them, or use toBeBiorthogonalTo(dual).',
    );
  }
  const table = options.gain === undefined ? received.table : requireTable(received);
  const found = findingsOf(received, { biorthogonal: true });
  const evidence = table
    ? atGain(fitDual(table), dualGains(table.dilation), options)
    : evidenceFor(found, ['biorthogonality', 'sum']);
  const noun = received.document.analysis.length === 1 ? 'The pair' : received.noun;
  return outcomeOf(evidence, options, isOrIsNot(noun, 'biorthogonal', explanation(found)));
}

type Taps = ArrayLike<number>;

export function toBeBiorthogonalTo(
  value: unknown,
  dual: Taps | readonly Taps[],
  options: GainOptions = {},
): CheckOutcome {
  function filtersIn(name: string, list: unknown): unknown {
    if (!isList(list)) throw new ParameterError(name, 'must be taps, or a list of filters.');
    return isList(list[0]) ? list : [list];
  }
  return toBeBiorthogonal(
    { analysis: filtersIn('received', value), synthesis: filtersIn('dual', dual) },
    options,
  );
}

export function toBeWavelet(value: unknown, name: string, options: FilterOptions = {}): CheckOutcome {
  if (!CATALOGUE_NAMES.includes(name)) {
    throw new ParameterError(
      'name',
      `must be haar, or a db, sym, coif, bior or rbio name of PyWavelets such as db4, but is ${String(name)}.`,
    );
  }
  const received = receive(value, options);
  requireTable(received);
  const found = findingsOf(received, {
    is: name,
    [name.includes('bio') ? 'biorthogonal' : 'orthogonal']: true,
  });
  // The name settles the low-pass filters, and the identities then settle the others.
  const evidence = evidenceFor(found, ['reference', 'orthonormality', 'biorthogonality', 'low-pass', 'sum']);
  return outcomeOf(evidence, options, isOrIsNot(received.noun, name, explanation(found)));
}

/** A whole bank reconstructs when its identities hold. */
export function bankReconstructs(value: unknown, options: GainOptions): CheckOutcome {
  const { document } = receive(value, options, ['gain']);
  if (!('analysis' in document) || document.analysis.length === 1) {
    throw new ParameterError(
      'received',
      'must be a whole bank, or { forward, inverse }, to reconstruct anything.',
    );
  }
  const { analysis, dilation } = document;
  if (analysis.length < dilation)
    return outcomeOf(
      [exactly('the number of filters', analysis.length, dilation)],
      options,
      isOrIsNot('The bank', 'whole'),
    );
  return ('synthesis' in document && document.synthesis ? toBeBiorthogonal : toBeParaunitary)(value, options);
}
