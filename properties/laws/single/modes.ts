import type { Mode } from '../../../src/documents.js';
import { dwt } from '../../../src/transforms/one-level.js';
import { samplesOf } from '../../../src/transforms/samples.js';
import { schemeOf } from '../../../src/transforms/scheme.js';
import { holds } from '../../../src/verdict/judge.js';
import { exactly, type Residual } from '../../../src/verdict/residual.js';
import { type Case, fitted } from '../case.js';
import { difference, toleranceOf } from '../compare.js';
import { keepsEnough } from '../conventions/layout.js';
import type { Profile } from '../conventions/profile.js';
import { MODES } from '../declared.js';
import { fewLengths, leadingModes, noise, noiseCases, specialCases, telltaleLengths } from '../examples.js';
import { analysisScheme, type Law, type Trial, unmeasured } from '../law.js';

const EXTENSIONS: Record<Mode, string> = {
  periodization: 'wrapped around, after its last sample is repeated up to a multiple of the band count',
  zero: 'continued by zeros',
  constant: 'continued by its end samples',
  symmetric: 'mirrored, with its end samples repeated',
  reflect: 'mirrored about its end samples',
  periodic: 'repeated',
  smooth: 'continued along its end slopes',
  antisymmetric: 'mirrored and negated, with its end samples repeated',
  antireflect: 'reflected through its end points',
};

/** The bands against the reference transform; undefined where the conventions are not known. */
export function agreement({ mode, signal }: Case, bands: number[][], profile: Profile): Residual | undefined {
  const scheme = analysisScheme(profile, mode);
  const samples = samplesOf(signal);
  return (
    scheme &&
    difference(`dwt in mode ${mode}`, bands, dwt(samples, scheme), toleranceOf(profile, samples, { mode }))
  );
}

/** Symmetric filters on a mirrored signal give mirrored bands, which an inverse can complete by itself. */
function expansive({ mode, signal }: Case, { layouts: { expansive: layout }, defects }: Profile): Residual[] {
  if (!layout || ['periodization', 'symmetric', 'reflect'].includes(mode)) return [];
  // Without its inverse, only a unitary bank says which coefficients are needed.
  if (!layout.synthesis && !(defects.unitary < 0.01)) return [];
  return [
    exactly(
      `mode ${mode} keeps every coefficient that the signal needs`,
      keepsEnough(layout, mode, signal.length),
      true,
    ),
  ];
}

/** The other mode whose bands the library gives, on a signal long enough to tell. */
async function lookalike(
  { wavelet, mode }: Case,
  { library, profile, forward }: Trial,
): Promise<string | undefined> {
  const wanted = { wavelet, mode, signal: noise(2 * profile.taps + 6) };
  const input = fitted(library.hello, { operations: ['dwt'] }, wanted, profile.dilation);
  if (!input) return undefined;
  const signal = samplesOf(input.signal);
  const bands = await forward({ wavelet, mode, signal });
  const matching = MODES.filter((other) => {
    const table = profile.bank?.analysis.length === profile.dilation ? profile.bank : undefined;
    const scheme =
      analysisScheme(profile, other) ?? (table && schemeOf({ ...table, synthesis: undefined }, other));
    return (
      scheme &&
      holds(difference('', bands, dwt(signal, scheme), toleranceOf(profile, signal, { mode: other })))
    );
  });
  return matching.length === 1 && matching[0] !== mode
    ? `these are the bands of mode ${matching[0]}`
    : undefined;
}

const lengthClass = (length: number, dilation: number): string =>
  dilation === 2
    ? `${length % 2 === 0 ? 'even' : 'odd'} lengths`
    : `lengths ${length % dilation} modulo ${dilation}`;

const modeLaw = (mode: Mode): Law => ({
  id: `transform.mode-${mode}`,
  statement: `In mode ${mode}, one level filters the signal ${EXTENSIONS[mode]}.`,
  fault: `mode ${mode} gives wrong bands`,
  operations: ['dwt'],
  examples(setting) {
    const whole = setting.thorough || leadingModes(setting).includes(mode);
    const special = specialCases(setting, mode);
    return [
      ...noiseCases(setting, [mode], whole ? telltaleLengths(setting) : fewLengths(setting)),
      ...(mode === setting.modes[0] ? special : special.slice(0, setting.thorough ? 2 : 0)),
    ];
  },
  partOf: ({ signal: { length } }, { taps, dilation }) =>
    length < taps ? 'signals shorter than the filter' : lengthClass(length, dilation),
  async measure(input, { profile, forward }) {
    const bands = await forward({ wavelet: input.wavelet, mode, signal: samplesOf(input.signal) });
    const residual = agreement(input, bands, profile);
    if (!residual) throw unmeasured();
    return [residual, ...expansive(input, profile)];
  },
  explain: lookalike,
});

export const modeLaws: Law[] = MODES.map(modeLaw);
