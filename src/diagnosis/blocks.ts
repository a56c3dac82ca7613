// A bank of M filters with r x r taps is a scalar bank of M r filters with dilation M r, one for each row. A complex
// number is the real block [[re, -im], [im, re]]. So the identities of scalar tables serve for both.
import { tabulate } from '../arrays.js';
import type { MatrixBank, Rows, Scalar } from '../documents.js';
import { complex, conjugate, imaginary, real, scalar } from '../linalg/complex.js';
import { judge } from '../verdict/judge.js';
import { alignDual, alignUnitary } from './alignment.js';
import { productEquations } from './equations.js';
import { dualGains, type Fit, fitAligned, unitaryGains } from './identities.js';
import { valuesNear } from './locate.js';
import { wrongTaps } from './suspects.js';
import { type Filter, labelOf, type Side, type Table } from './table.js';

/** How far a number of the bank may be from the one that was meant. */
export type ErrorOf = (value: number) => number;

const partsOf = ({ analysis, synthesis = [] }: MatrixBank): number =>
  [...analysis, ...synthesis].flat(3).some((value) => imaginary(value) !== 0) ? 2 : 1;

function rowsOf(bank: MatrixBank, side: Side, filters: Rows[][], errorOf: ErrorOf): Filter[] {
  const parts = partsOf(bank);
  const width = parts * bank.multiplicity;
  const part = (value: Scalar, row: number, column: number) =>
    row === column ? real(value) : (row - column) * imaginary(value);
  return filters.flatMap((blocks, band) =>
    tabulate(width, (row): Filter => {
      const taps = blocks.flatMap((block) =>
        tabulate(width, (k) =>
          part(block[Math.floor(row / parts)][Math.floor(k / parts)], row % parts, k % parts),
        ),
      );
      const whole = labelOf(side, band, bank.dilation, bank.synthesis !== undefined);
      const label = bank.multiplicity > 1 ? `row ${Math.floor(row / parts)} of ${whole}` : whole;
      return { side, band, label, taps, errors: taps.map(errorOf) };
    }),
  );
}

const transposed = (block: Rows): Rows => block.map((row, i) => row.map((_, k) => block[k][i]));
const conjugated = (block: Rows): Rows => block.map((row) => row.map(conjugate));

/** The ways in which libraries store the synthesis side. */
function storedForms(filters: Rows[][]): Rows[][][] {
  const longest = Math.max(...filters.map(({ length }) => length));
  const zero = filters[0][0].map((row) => row.map(() => 0));
  const backwards = filters.map((blocks) => tabulate(longest, (n) => blocks[longest - 1 - n] ?? zero));
  const changes = [
    (block: Rows) => block,
    transposed,
    conjugated,
    (block: Rows) => transposed(conjugated(block)),
  ];
  return [filters, backwards].flatMap((form) =>
    changes.map((change) => form.map((blocks) => blocks.map(change))),
  );
}

/** The best of the fits, stopping at one that stands. */
function bestFit(fits: (() => Fit)[]): Fit {
  let best = fits[0]();
  for (const next of fits.slice(1)) {
    if (judge(best.evidence).verdict !== 'fail') break;
    const fit = next();
    if (judge(fit.evidence).verdict !== 'fail' || 2 * fit.evidence[0].value < best.evidence[0].value)
      best = fit;
  }
  return best;
}

/** The identities of a bank with matrix or complex taps. Without offsets, each phase of the high-passes is tried. */
export function fitBlocks(bank: MatrixBank, errorOf: ErrorOf): Fit {
  const { dilation, synthesis, offsets } = bank;
  const analysis = rowsOf(bank, 'analysis', bank.analysis, errorOf);
  const width = analysis.length / bank.analysis.length;
  const delays = offsets?.analysis || bank.analysis.length === 1 ? [0] : tabulate(dilation, (delay) => delay);
  const tables = delays.map((delay): Table => {
    const starts = analysis.map(({ band }) => width * (offsets?.analysis?.[band] ?? (band > 0 ? delay : 0)));
    return { dilation: dilation * width, analysis, offsets: { analysis: starts } };
  });
  const fit = synthesis
    ? bestFit(
        storedForms(synthesis).flatMap((form) =>
          tables.map(
            (table) => () =>
              fitAligned(
                alignDual({ ...table, synthesis: rowsOf(bank, 'synthesis', form, errorOf) }, false),
                dualGains(dilation),
              ),
          ),
        ),
      )
    : bestFit(tables.map((table) => () => fitAligned(alignUnitary(table), unitaryGains(dilation))));
  const inTaps = (name: string) =>
    name.replace(/shifted by (-?\d+)$/, (_, shift) => `shifted by ${shift / width}`);
  const evidence = fit.evidence.map((one) => ({
    ...one,
    name: inTaps(one.name),
    at: { ...one.at, shift: Number(one.at?.shift) / width },
  }));
  return { ...fit, evidence };
}

export interface WrongEntry {
  band: number;
  tap: number;
  row: number;
  column: number;
  found: Scalar;
  value: Scalar;
}

const MOST_TRIED = 8;
const MOST_SEARCHED = 4096;

/** The one entry of a unitary bank whose change mends it. */
export function wrongEntry(bank: MatrixBank, fit: Fit, errorOf: ErrorOf): WrongEntry | undefined {
  if (bank.synthesis || fit.left.length * fit.left[0].taps.length > MOST_SEARCHED) return undefined;
  const parts = partsOf(bank);
  const width = parts * bank.multiplicity;
  const equations = productEquations(fit, false);
  const suspects = fit.left.flatMap((filter, index) => {
    if (index % parts > 0) return [];
    // The other row of a complex filter holds the same wrong number, which would count twice.
    const twin = parts === 2 ? fit.left[index + 1] : undefined;
    const own = equations.filter(({ a, b }) => a !== twin && b !== twin);
    return wrongTaps(own, filter)
      .filter(({ edit }) => edit.positions.length === 1)
      .map((suspect) => ({ ...suspect, filter, index }));
  });
  for (const { edit, filter, index } of suspects.sort((a, b) => a.left - b.left).slice(0, MOST_TRIED)) {
    const [position] = edit.positions;
    const [{ band }, tap] = [filter.source, Math.floor(position / width)];
    const [row, column] = [index, position].map((at) => Math.floor((at % width) / parts));
    const found = bank.analysis[band][tap][row][column];
    for (const near of valuesNear(edit.value as number, filter.source, edit)) {
      const value = position % parts === 0 ? scalar(near, imaginary(found)) : complex(real(found), -near);
      const blocks = bank.analysis[band];
      const analysis = bank.analysis.with(
        band,
        blocks.with(tap, blocks[tap].with(row, blocks[tap][row].with(column, value))),
      );
      const mended = fitBlocks({ ...bank, analysis }, errorOf);
      if (judge(mended.evidence).verdict !== 'fail' && unitaryGains(bank.dilation).includes(mended.gain))
        return { band, tap, row, column, found, value };
    }
  }
  return undefined;
}
