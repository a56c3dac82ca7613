// A multilevel, two-dimensional or complex transform is one level, repeated. It is expected to be the reference's
// level repeated, or else the library's own: a fault of that level is then reported once, by the laws of one level.
import { dwt, idwt } from '../../../src/transforms/one-level.js';
import { holds, judge } from '../../../src/verdict/judge.js';
import type { Residual } from '../../../src/verdict/residual.js';
import { SubjectFailure, UnsupportedCase } from '../../engine/signals.js';
import type { Awaitable } from '../../property.js';
import type { Case } from '../case.js';
import { cutTo } from '../compare.js';
import { faithfulScheme } from '../conventions/profile.js';
import { domainOf } from '../declared.js';
import { analysisScheme, type Trial } from '../law.js';

export type Forward = (signal: number[]) => Awaitable<number[][]>;
export type Inverse = (bands: number[][], length: number) => Awaitable<number[]>;

/** One call at a time, so that a library's answers do not pile up behind a failure. */
export async function mapInTurn<T, U>(
  items: readonly T[],
  step: (item: T, index: number) => Awaitable<U>,
): Promise<U[]> {
  const results: U[] = [];
  for (const [index, item] of items.entries()) results.push(await step(item, index));
  return results;
}

const wellFormed = (lists: number[][], count: number): number[][] => {
  if (lists.length !== count || lists.some((list) => list.length === 0))
    throw new UnsupportedCase('one level is malformed');
  return lists;
};

/** The first residual that passes, or else the first that is only imprecise, or else the first. */
async function firstToHold(
  tries: (false | undefined | (() => Promise<Residual>))[],
): Promise<Residual | undefined> {
  const residuals: Residual[] = [];
  for (const next of tries) {
    try {
      const residual = next && (await next());
      if (residual && holds(residual)) return residual;
      if (residual) residuals.push(residual);
    } catch (error) {
      const excused =
        error instanceof UnsupportedCase || (error instanceof SubjectFailure && error.cost === 1);
      if (!excused) throw error;
    }
  }
  return residuals.find((residual) => judge(residual).verdict === 'imprecise') ?? residuals[0];
}

/** `against` compares the library's answer with what a level, repeated, gives. Undefined where there is none. */
export function byForward(
  { wavelet, mode }: Case,
  { library, profile, forward }: Trial,
  against: (level: Forward) => Promise<Residual>,
): Promise<Residual | undefined> {
  const scheme = analysisScheme(profile, mode);
  return firstToHold([
    scheme && (() => against((signal) => dwt(signal, scheme))),
    domainOf(library.hello, 'dwt', wavelet) &&
      (() =>
        against(async (signal) => wellFormed(await forward({ wavelet, mode, signal }), profile.dilation))),
  ]);
}

/** The same for an inverse, whose first duty is the `exact` one, to return the signal. */
export async function byInverse(
  { wavelet, mode, signal }: Case,
  { library, profile, inverse }: Trial,
  exact: Residual,
  against: (level: Inverse) => Promise<Residual>,
): Promise<Residual> {
  if (holds(exact)) return exact;
  const scheme = [signal.length, signal.length + 1]
    .map((length) => faithfulScheme(profile, mode, length))
    .reduce((a, b) => a && b);
  const own: Inverse = async (bands, length) =>
    cutTo(await inverse({ wavelet, mode, bands, length }), length, profile, mode);
  const declared = (['dwt', 'idwt'] as const).every((name) => domainOf(library.hello, name, wavelet));
  const tries = [
    async () => exact,
    scheme && (() => against((bands, length) => idwt(wellFormed(bands, scheme.dilation), length, scheme))),
    declared && (() => against(own)),
  ];
  return (await firstToHold(tries)) ?? exact;
}
