// The form in which a library wants a custom bank: which sides it reverses, and what factors it applies.
import type { AlignedBank } from '../../../generators/lifted.js';
import type { Bank } from '../../../src/documents.js';
import type { Usage } from '../conventions/layout.js';
import type { Profile } from '../conventions/profile.js';
import type { Setting } from '../law.js';

/** PyWavelets' form: both sides convolve, so analysis is stored reversed. */
export const storeAsPyWavelets: Setting['store'] = ({ dilation, analysis, synthesis }) => ({
  dilation,
  analysis: analysis.map((taps) => taps.toReversed()),
  synthesis,
});

function undo(filters: number[][], usages: Usage[] | undefined, reversed: boolean): number[][] {
  return filters.map((taps, band) => {
    const { stated, agrees } = usages?.[band] ?? {};
    const use = agrees && stated ? stated : { reversed, scale: 1 };
    return (use.reversed ? taps.toReversed() : taps).map((tap) => tap / use.scale + 0);
  });
}

/**
 * `probed` is the profile of a custom bank with no symmetry. A unitary bank goes without `synthesis` to a library
 * whose own tables have none, provided that its analysis taps then stand for both sides.
 */
export function storeFor(probed: Profile, ownTable: Bank | undefined): Setting['store'] {
  const layout = probed.layouts.periodization ?? probed.layouts.expansive;
  return (bank: AlignedBank, unitary) => {
    const analysis = undo(bank.analysis, layout?.analysis, true);
    const synthesis = undo(bank.synthesis, layout?.synthesis, false);
    const sameScale = layout?.synthesis?.every(
      ({ stated }, band) => stated?.scale === layout.analysis?.[band].stated?.scale,
    );
    const implied = unitary && ownTable !== undefined && !ownTable.synthesis && sameScale;
    return { dilation: bank.dilation, analysis, ...(!implied && { synthesis }) };
  };
}
