// Either tap order is a convention, but only while a family keeps to one. The direction of a Daubechies filter or a
// coiflet is that of the catalogue. A symlet has none that libraries agree on, so only its use is compared.
import { maxDifference, norm } from '../../../src/arrays.js';
import { referenceOf } from '../../../src/diagnosis/identify.js';
import { extent } from '../../../src/diagnosis/table.js';
import type { DeclaredWavelet } from '../../../src/documents.js';
import { exactly } from '../../../src/verdict/residual.js';
import { UnsupportedCase } from '../../engine/signals.js';
import { firstConventions, type Profile } from '../conventions/profile.js';
import type { WaveletLaw } from '../law.js';

/** The first so many members of a family vote on its order. */
const VOTERS = 6;

/** Filters of length 1 that are this near are the same, whatever digits a table has lost. */
const NEAR = 0.01;

function shapeOf(taps: readonly number[]): number[] {
  const [first, last] = extent(taps);
  const length = norm(taps) * Math.sign(taps.reduce((total, tap) => total + tap, 0));
  return taps.slice(first, last + 1).map((tap) => tap / length);
}

/** Whether the taps run against the reference; undefined where they fit both ways or neither. */
function runsAgainst(taps: readonly number[], reference: readonly number[]): boolean | undefined {
  const [own, other] = [taps, reference].map(shapeOf);
  const [along, against] = [own, own.toReversed()].map((list) => maxDifference(list, other) < NEAR);
  return along === against ? undefined : against;
}

/** What can differ between two members, by the name of the fact. */
async function ordersOf(profile: Profile): Promise<Record<string, string | undefined>> {
  const { bank, given, claims } = profile;
  if (bank?.dilation !== 2) return {};
  const [lowPass] = bank.analysis;
  const { length } = shapeOf(lowPass);
  const names = claims.is ? [claims.is] : [`db${length / 2}`, `coif${length / 6}`];
  const directions = names.flatMap((name) => {
    const reference = /^(db|coif)\d+$/.test(name) && referenceOf(name);
    const against = reference ? runsAgainst(lowPass, reference[0]) : undefined;
    return against === undefined
      ? []
      : [[`the order of the ${name.replace(/\d+/, '')} taps`, against ? 'rec_lo' : 'dec_lo']];
  });
  const stated = given && (await firstConventions(profile))?.analysis?.[0];
  const asymmetric = runsAgainst(lowPass, lowPass) !== undefined;
  const use =
    stated?.agrees && stated.stated && asymmetric
      ? stated.stated.reversed
        ? 'convolution'
        : 'correlation'
      : undefined;
  return { ...Object.fromEntries(directions), 'the use of the taps': use };
}

const stemOf = (name: string): string => name.replace(/[\d.]+/g, '#');

/** Wavelets whose names differ only in numbers; for a name like no other, those that claim the same family. */
function familyOf(all: readonly DeclaredWavelet[], wavelet: unknown): DeclaredWavelet[] {
  const claimed = ({ claims }: DeclaredWavelet) => stemOf(claims?.is ?? '');
  const kin = (one: DeclaredWavelet) =>
    all.filter((other) => stemOf(other.name) === stemOf(one.name) && claimed(other) === claimed(one));
  const own = all.find(({ name }) => name === wavelet);
  if (!own) return [];
  return kin(own).length > 1 || !claimed(own)
    ? kin(own)
    : all.filter((other) => claimed(other) === claimed(own));
}

export const tapOrder: WaveletLaw = {
  id: 'transform.tap-order',
  statement: 'The wavelets of one family store and apply their taps in one order.',
  async inspect(profile, profileOf) {
    const { wavelet, caller } = profile;
    const own = Object.entries(await ordersOf(profile)).filter(([, order]) => order !== undefined);
    const members =
      own.length > 0 ? familyOf(caller.library.hello.wavelets ?? [], wavelet).slice(0, VOTERS) : [];
    const voters: { name: string; orders: Awaited<ReturnType<typeof ordersOf>> }[] = [];
    for (const { name } of members)
      voters.push({ name, orders: await ordersOf(await profileOf({ wavelet: name })) });
    const residuals = own.flatMap(([fact, order]) => {
      const votes = voters.filter(({ orders }) => orders[fact] !== undefined);
      if (!votes.some(({ name }) => name !== wavelet)) return [];
      const withFirst = votes.filter(({ orders }) => orders[fact] === votes[0].orders[fact]);
      const [witness] =
        2 * withFirst.length >= votes.length ? withFirst : votes.filter((vote) => !withFirst.includes(vote));
      return exactly(`${fact}, beside that of ${witness.name}`, String(order), String(witness.orders[fact]));
    });
    if (residuals.length === 0) throw new UnsupportedCase('no other wavelet of its family shows a tap order');
    return residuals.map((residual) => ({ ...residual, cause: 'the tap order differs within one family' }));
  },
};
