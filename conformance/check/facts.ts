import { sum } from '../../src/arrays.js';
import { filtersOf, type Table } from '../../src/diagnosis/table.js';
import type { Measured } from '../../src/documents.js';
import { counted } from '../../src/text.js';

function sumWords({ analysis, dilation }: Table): string {
  const total = sum(analysis[0].taps);
  const isRoot =
    Math.abs(Math.abs(total) / Math.sqrt(dilation) - 1) < 1e-3 && !Number.isInteger(Math.sqrt(dilation));
  return isRoot ? `${total < 0 ? '-' : ''}sqrt ${dilation}` : String(Number(total.toFixed(3)) + 0);
}

const line = (label: string, parts: (string | false | undefined)[]): string[] => {
  const said = parts.filter(Boolean);
  return said.length > 0 ? [`${label}: ${said.join(', ')}.`] : [];
};

/** The form of a table and its properties, a line for each. */
export function factWords(measured: Measured, table: Table | undefined): string[] {
  const {
    length = 0,
    padding: [before, after] = [0, 0],
    precision,
    tapOrder,
    offsets,
    multiplicity,
  } = measured;
  const { mcmillanDegree, symmetry, phase, sobolevExponent, synthesisSobolevExponent } = measured;
  const count = table ? filtersOf(table).length : 0;
  return [
    ...line('Form', [
      table &&
        `${count > 1 ? `${count} filters, the first of ` : ''}${counted(length, 'tap')} that sum to ${sumWords(table)}`,
      before + after > 0 && `padded with ${counted(before, 'zero')} before and ${after} after`,
      tapOrder && `in the order of PyWavelets' ${tapOrder}`,
      multiplicity !== undefined && `${multiplicity} x ${multiplicity} matrix taps`,
      precision && `given ${/^\d/.test(precision) ? 'to' : 'as'} ${precision}`,
    ]),
    ...(offsets?.analysis
      ? [
          `The analysis filters fit together only if they start at times ${offsets.analysis.join(', ')}; stored side by side they do not.`,
        ]
      : []),
    ...line('Properties', [
      mcmillanDegree !== undefined && `McMillan degree ${mcmillanDegree}`,
      symmetry && (symmetry === 'none' ? 'not symmetric' : symmetry),
      phase && `${phase} phase`,
      sobolevExponent !== undefined &&
        `Sobolev exponent ${sobolevExponent}${synthesisSobolevExponent === undefined ? '' : ` in analysis and ${synthesisSobolevExponent} in synthesis`}`,
    ]),
  ];
}
