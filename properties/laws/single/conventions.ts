import type { LawCase } from '../../../src/documents.js';
import { exactly, type Residual } from '../../../src/verdict/residual.js';
import { SubjectFailure, UnsupportedCase } from '../../engine/signals.js';
import { slide } from '../conventions/fit.js';
import type { Profile } from '../conventions/profile.js';
import { habitWords } from '../conventions/words.js';
import type { Law } from '../law.js';

/** With no table to compare them with, the filters of the expansive modes are compared with those of periodization. */
function sameResponses({ layouts: { periodization, expansive }, roundoff }: Profile): Residual[] {
  return (periodization?.analysis ?? []).flatMap(({ stated, applied: { taps } }, band) => {
    const other = expansive?.analysis?.[band];
    if (stated || !other) return [];
    const { error, scale } = slide(taps, other.applied, [1]);
    const name = `filter ${band} of the expansive modes, against that of periodization,`;
    return {
      name,
      value: error + Math.abs(scale - 1),
      size: taps.length,
      roundoff,
      expected: taps,
      actual: other.applied.taps,
    };
  });
}

export const conventions: Law<LawCase> = {
  id: 'transform.conventions',
  statement:
    'The answers to impulses show a tap order, scale and sign for each band, which are the same in every mode.',
  fault: 'the conventions differ between modes',
  operations: [],
  examples: ({ wavelet }) => [{ wavelet }],
  examplesOnly: true,
  async measure(_, { profile }) {
    const { mishaps, given, layouts } = profile;
    const mishap = mishaps.find(({ cost }) => cost > 1) ?? mishaps[0];
    if (mishap) {
      throw new SubjectFailure(
        `while its conventions were measured, ${mishap.message}`,
        mishap.label,
        mishap.cost,
      );
    }
    const layout = layouts.periodization ?? layouts.expansive;
    if (!layout) throw new UnsupportedCase('there is no transform whose conventions can be measured');
    const [periodic, expansive] = [layouts.periodization, layouts.expansive].map((one) =>
      one ? habitWords(one) : [],
    );
    return [
      exactly('the number of bands', layout.dilation, given?.dilation ?? layout.dilation),
      ...sameResponses(profile),
      // A side whose filters are not those of the table has no words, and fails another law.
      ...periodic.flatMap((habit, side) =>
        habit && expansive[side]
          ? exactly('the convention of the expansive modes', expansive[side], habit)
          : [],
      ),
    ];
  },
};
