// The form in which a library wants a custom bank: which sides it reverses, and what factors it applies.
import type { Usage } from '../conventions/layout.js';
import type { Profile } from '../conventions/profile.js';
import type { Setting } from '../law.js';

/** PyWavelets' form: both sides convolve, so analysis is stored reversed. */
export const storeAsPyWavelets: Setting['store'] = ({ dilation, analysis, synthesis }) => ({
  dilation,
  analysis: analysis.map((taps) => taps.toReversed()),
  synthesis,
});

const useOf = (usages: Usage[] | undefined, band: number, reversed: boolean) =>
  (usages?.[band]?.agrees && usages[band].stated) || { reversed, scale: 1 };

/** The form of `model`, a wavelet whose table has no symmetry. Where that has no `synthesis`, no bank gets one. */
export function storeLike({ layouts, given }: Profile): Setting['store'] {
  const layout = layouts.periodization ?? layouts.expansive;
  return ({ dilation, analysis, synthesis }) => {
    const stored = analysis.map((_, band) => {
      const [down, up] = [useOf(layout?.analysis, band, true), useOf(layout?.synthesis, band, false)];
      // The two sides share the gain that the library adds to a round trip.
      const gain = down.scale * (layout?.synthesis ? up.scale : down.scale);
      const write = (taps: number[], reversed: boolean, sign: number) =>
        (reversed ? taps.toReversed() : taps).map((tap) => (sign * tap) / Math.sqrt(Math.abs(gain)) + 0);
      return [write(analysis[band], down.reversed, 1), write(synthesis[band], up.reversed, Math.sign(gain))];
    });
    return {
      dilation,
      analysis: stored.map(([taps]) => taps),
      ...(given?.synthesis && { synthesis: stored.map(([, taps]) => taps) }),
    };
  };
}
