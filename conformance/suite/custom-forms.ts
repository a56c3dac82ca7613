// The form in which a library wants a custom bank: which sides it reverses, and what factors it applies.
import type { Connection } from '../../properties/laws/connection.js';
import { agreesWithTable, type Usage } from '../../properties/laws/conventions/conventions.js';
import type { Profile } from '../../properties/laws/conventions/profile.js';
import { showsOrder } from '../../properties/laws/conventions/words.js';
import { customBanks, sampleBank, sampleDual } from '../../properties/laws/laws/custom.js';
import { type Store, storeAsPyWavelets } from '../../properties/laws/laws/custom.js';
import { groupBy } from '../../src/arrays.js';

/** How to write banks of one band count for a library. */
export interface CustomForm {
  dilation: number;
  unitary: Store;
  /** Absent for a library that knows no synthesis filters. */
  twoSided?: Store;
}

const useOf = (usages: Usage[] | undefined, band: number, reversed: boolean) =>
  (usages?.[band]?.agrees && usages[band].stated) || { reversed, scale: 1 };

/** The form of `model`, a wavelet whose table has no symmetry. Where that has no `synthesis`, no bank gets one. */
async function storeLike(model: Profile): Promise<Store> {
  const used = await model.firstConventions();
  return ({ dilation, analysis, synthesis }) => {
    const stored = analysis.map((_, band) => {
      const [down, up] = [useOf(used?.analysis, band, true), useOf(used?.synthesis, band, false)];
      // The two sides share the gain that the library adds to a round trip.
      const gain = down.scale * (used?.synthesis ? up.scale : down.scale);
      const write = (taps: number[], reversed: boolean, sign: number) =>
        (reversed ? taps.toReversed() : taps).map((tap) => (sign * tap) / Math.sqrt(Math.abs(gain)) + 0);
      return [write(analysis[band], down.reversed, 1), write(synthesis[band], up.reversed, Math.sign(gain))];
    });
    const bank = { dilation, analysis: stored.map(([taps]) => taps) };
    return model.given?.synthesis ? { ...bank, synthesis: stored.map(([, taps]) => taps) } : bank;
  };
}

async function usesBothSides(profile: Profile): Promise<boolean> {
  const { analysis, synthesis } = (await profile.firstConventions()) ?? {};
  return [analysis, synthesis].every((side) => side && agreesWithTable(side));
}

async function formOf({ profileOf }: Connection, dilation: number, own: Profile[]): Promise<CustomForm> {
  const tables = own.flatMap(({ given }) => given ?? []);
  const isTwoSided = tables.length === 0 || tables.some(({ synthesis }) => synthesis);
  const probe = storeAsPyWavelets(sampleBank(dilation, 1));
  const telling = own.filter((one) => one.given && (!isTwoSided || one.given.synthesis) && showsOrder(one));
  let model: Profile | undefined;
  for (const profile of telling) model ??= (await usesBothSides(profile)) ? profile : undefined;
  model ??= await profileOf({ wavelet: isTwoSided ? probe : { dilation, analysis: probe.analysis } });
  const unitary = await storeLike(model);
  if (isTwoSided) return { dilation, unitary, twoSided: unitary };
  // A library whose own tables are all unitary gets two-sided banks only if it is seen to use both sides.
  const dual = await profileOf({ wavelet: storeAsPyWavelets(sampleDual(dilation, 1)) });
  return { dilation, unitary, twoSided: (await usesBothSides(dual)) ? await storeLike(dual) : undefined };
}

/** One form for each band count among the library's own wavelets, or for two bands where it has none. */
export async function customForms(connection: Connection): Promise<CustomForm[]> {
  const profiles: Profile[] = [];
  for (const { name } of connection.library.hello.wavelets ?? [])
    profiles.push(await connection.profileOf({ wavelet: name }));
  const groups = [...groupBy(profiles, ({ dilation }) => String(dilation)).values()];
  const forms: CustomForm[] = [];
  for (const own of groups.length > 0 ? groups : [[]])
    forms.push(await formOf(connection, own[0]?.dilation ?? 2, own));
  return forms;
}

/** The banks for each law of generated ones. */
export async function customWavelets(connection: Connection) {
  const [forms, { hello }] = [await customForms(connection), connection.library];
  const side = (id: string) => (id.endsWith('biorthogonal') ? 'twoSided' : 'unitary');
  return (id: string) => forms.flatMap((form) => customBanks(id, hello, form.dilation, form[side(id)]));
}
