import type { Profile } from '../../properties/laws/conventions/profile.js';
import { showsOrder } from '../../properties/laws/conventions/words.js';
import { sampleBank, sampleDual } from '../../properties/laws/custom/banks.js';
import { storeAsPyWavelets, storeLike } from '../../properties/laws/custom/form.js';
import type { Setting } from '../../properties/laws/law.js';
import type { Session } from '../../properties/laws/session.js';
import { groupBy } from '../../src/arrays.js';

/** How to write banks of one band count for a library. */
export interface CustomForm {
  dilation: number;
  unitary: Setting['store'];
  /** Absent for a library that knows no synthesis filters. */
  twoSided?: Setting['store'];
}

const isModel = (profile: Profile): boolean =>
  profile.given !== undefined && showsOrder(profile) && profile.faithful.length > 0;

async function formOf(session: Session, dilation: number, own: Profile[]): Promise<CustomForm> {
  const tables = own.flatMap(({ given }) => given ?? []);
  const probe = storeAsPyWavelets(sampleBank(dilation, 1));
  if (tables.length === 0 || tables.some(({ synthesis }) => synthesis)) {
    const model = own.find((profile) => profile.given?.synthesis && isModel(profile));
    const store = storeLike(model ?? (await session.profileOf(probe)));
    return { dilation, unitary: store, twoSided: store };
  }
  // A library whose own tables are all unitary gets two-sided banks only if it is seen to use both sides.
  const unitary = storeLike(
    own.find(isModel) ?? (await session.profileOf({ dilation, analysis: probe.analysis })),
  );
  const dual = await session.profileOf(storeAsPyWavelets(sampleDual(dilation, 1)));
  const uses = (dual.layouts.periodization ?? dual.layouts.expansive)?.synthesis?.every(
    ({ agrees }) => agrees,
  );
  return { dilation, unitary, twoSided: uses ? storeLike(dual) : undefined };
}

/** One form for each band count among the library's own wavelets, or for two bands where it has none. */
export async function customForms(session: Session): Promise<CustomForm[]> {
  const profiles: Profile[] = [];
  for (const { name } of session.library.hello.wavelets ?? []) profiles.push(await session.profileOf(name));
  const groups = [...groupBy(profiles, ({ dilation }) => String(dilation)).values()];
  const forms: CustomForm[] = [];
  for (const own of groups.length > 0 ? groups : [[]])
    forms.push(await formOf(session, own[0]?.dilation ?? 2, own));
  return forms;
}
