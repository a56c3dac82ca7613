// Either tap order is a convention, but only while a family keeps to one. The direction of a Daubechies filter or a
// coiflet is that of the catalogue. A symlet has none that libraries agree on, so only its use is compared.
import { maxDifference, norm, sum } from '../../../src/arrays.js';
import { referenceOf } from '../../../src/diagnosis/identify.js';
import { extent } from '../../../src/diagnosis/table.js';
import type { DeclaredWavelet } from '../../../src/documents.js';
import { exactly } from '../../../src/verdict/residual.js';
import { UnsupportedCase } from '../../engine/signals.js';
import type { Profile } from '../conventions/profile.js';
import type { WaveletLaw } from '../law.js';

/** The first so many members of a family vote on its order. */
const VOTERS = 6;

/** Filters of length 1 that are this near are the same, whatever digits a table has lost. */
const NEAR = 0.01;

function shapeOf(taps: readonly number[]): number[] {
  const [first, last] = extent(taps);
  const length = norm(taps) * Math.sign(sum(taps));
  return taps.slice(first, last + 1).map((tap) => tap / length);
}

/** Whether the taps run against the reference; undefined where they fit both ways or neither. */
function runsAgainst(taps: readonly number[], reference: readonly number[]): boolean | undefined {
  const [own, other] = [taps, reference].map(shapeOf);
  const [along, against] = [own, own.toReversed()].map((list) => maxDifference(list, other) < NEAR);
  return along === against ? undefined : against;
}

/** What can differ between two members, by the name of the fact. */
async function ordersOf(profile: Profile): Promise<Map<string, string>> {
  const [{ bank, given, claims }, orders] = [profile, new Map<string, string>()];
  if (bank?.dilation !== 2) return orders;
  const [lowPass] = bank.analysis;
  const { length } = shapeOf(lowPass);
  for (const name of claims.is ? [claims.is] : [`db${length / 2}`, `coif${length / 6}`]) {
    const reference = /^(db|coif)\d+$/.test(name) && referenceOf(name);
    const against = reference ? runsAgainst(lowPass, reference[0]) : undefined;
    if (against !== undefined)
      orders.set(`the order of the ${name.replace(/\d+/, '')} taps`, against ? 'rec_lo' : 'dec_lo');
  }
  const usage = given && (await profile.firstConventions())?.analysis?.[0];
  if (usage?.agrees && usage.stated && runsAgainst(lowPass, lowPass) !== undefined)
    orders.set('the use of the taps', usage.stated.reversed ? 'convolution' : 'correlation');
  return orders;
}

const stemOf = (name: string): string => name.replace(/[\d.]+/g, '#');

/** Wavelets whose names differ only in numbers; for a name like no other, those that claim the same family. */
function familyOf(all: readonly DeclaredWavelet[], wavelet: unknown): DeclaredWavelet[] {
  const claimed = ({ claims }: DeclaredWavelet) => stemOf(claims?.is ?? '');
  const own = all.find(({ name }) => name === wavelet);
  if (!own) return [];
  const alike = all.filter((other) => claimed(other) === claimed(own));
  const kin = alike.filter(({ name }) => stemOf(name) === stemOf(own.name));
  return kin.length > 1 || !claimed(own) ? kin : alike;
}

export const tapOrder: WaveletLaw = {
  id: 'transform.tap-order',
  statement: 'The wavelets of one family store and apply their taps in one order.',
  async inspect(profile, profileOf) {
    const [{ wavelet, caller }, own] = [profile, await ordersOf(profile)];
    const voters: { name: string; orders: typeof own }[] = [];
    for (const { name } of familyOf(caller.library.hello.wavelets ?? [], wavelet).slice(
      0,
      own.size && VOTERS,
    ))
      voters.push({ name, orders: await ordersOf(await profileOf({ wavelet: name })) });
    const residuals = [...own].flatMap(([fact, order]) => {
      const votes = voters.filter(({ orders }) => orders.has(fact));
      if (votes.every(({ name }) => name === wavelet)) return [];
      const others = votes.filter(({ orders }) => orders.get(fact) !== votes[0].orders.get(fact));
      const [witness] = 2 * others.length > votes.length ? others : votes;
      return exactly(`${fact}, beside that of ${witness.name}`, order, String(witness.orders.get(fact)));
    });
    if (residuals.length === 0) throw new UnsupportedCase('no other wavelet of its family shows a tap order');
    return residuals.map((residual) => ({ ...residual, cause: 'the tap order differs within one family' }));
  },
};
