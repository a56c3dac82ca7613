import { isRationalBank } from '../../../src/banks/any-bank.js';
import { isMatrixBank } from '../../../src/banks/polyphase.js';
import type { TapMend } from '../../../src/documents.js';
import { imaginary, real } from '../../../src/linalg/complex.js';
import { counted, someOf } from '../../../src/text.js';
import { markup } from '../markup.js';
import { type Drawing, type Frame, frame, outline, rangeOf } from './frame.js';
import { entriesOf, isReal, type Side, tapsOf } from './sides.js';

/** More stems than this get no heads. */
const MOST_HEADS = 64;
const MOST_SUSPECTS = 8;

function stems({ x, y }: Frame, values: number[], timeOf: (n: number) => number, style: string) {
  const kept = outline(values).filter((n) => values.length <= MOST_HEADS || y(values[n]) !== y(0));
  const from = (n: number): string => `M${x(timeOf(n))} ${y(values[n])}`;
  return markup`<path class="${style} thin" d="${kept.map((n) => `${from(n)}V${y(0)}`).join('')}"/>
    ${values.length <= MOST_HEADS && markup`<path class="${style} dots" d="${kept.map((n) => `${from(n)}h0`).join('')}"/>`}`;
}

const WORDS = { wrong: 'suspect', dropped: 'missing', swapped: 'swapped', extra: 'extra' };

const inWords = ({ kind, positions }: TapMend): string =>
  `${WORDS[kind]}: ${positions.length === 1 ? 'tap' : 'taps'} ${someOf(positions.map(String), 4)}`;

/** A stem for each number. A suspect tap is ringed, and a diamond stands at the value that mends it. */
export function tapsPlot({ bank, mends: all }: Side, band: number): Drawing {
  const taps = tapsOf(bank, band);
  const entries = entriesOf(taps);
  const side = isMatrixBank(bank) ? bank.multiplicity : 1;
  const perTap = side * side;
  const timeOf = (n: number) => Math.floor(n / perTap) + (0.7 * ((n % perTap) - (perTap - 1) / 2)) / perTap;
  const parts = isReal(taps) ? [entries.map(real)] : [entries.map(real), entries.map(imaginary)];
  const mends = all.filter((mend) => mend.band === band).slice(0, MOST_SUSPECTS);
  const suspects = mends.flatMap(({ kind, positions, entry: [row, column] = [0, 0], value: mended }) =>
    positions
      .filter((position) => position >= 0 && position <= taps.length)
      .slice(0, MOST_SUSPECTS)
      .map((position) => {
        const n = position * perTap + row * side + column;
        const value = mended === undefined ? undefined : real(mended);
        return kind === 'dropped'
          ? { time: timeOf(n) - 0.5, value }
          : { time: timeOf(n), given: parts[0][n], value };
      }),
  );
  const heights = [...parts.flatMap(rangeOf), ...suspects.map(({ value = 0 }) => value)];
  const plot = frame([-0.75, taps.length - 0.25], rangeOf(heights), { wholeX: true });
  const { x, y } = plot;
  const flags = suspects.map(({ time, given, value }) => [
    given !== undefined && markup`<circle class="suspect" cx="${x(time)}" cy="${y(given)}" r="24"/>`,
    value !== undefined &&
      markup`<path class="suspect" d="M${x(time)} ${y(value) - 13}l13 13-13 13-13-13z"/>`,
  ]);
  const colour = band === 0 ? 0 : 1;
  const drawn = parts.map((values, i) =>
    stems(plot, values, (n) => timeOf(n) + (0.2 * i) / perTap, i === 0 ? `s${colour}` : 's2 d2'),
  );
  const note = [
    isRationalBank(bank)
      ? `the first ${counted(taps.length, 'sample')} of the impulse response`
      : counted(taps.length, 'tap'),
    side > 1 && `${side} × ${side} entries each, row by row`,
    parts.length > 1 && 'imaginary parts dotted',
    ...mends.map(inWords),
  ];
  const legend = [
    suspects.some(({ given }) => given !== undefined) && markup`<span>◯ as given</span>`,
    suspects.some(({ value }) => value !== undefined) && markup`<span>◇ the value that mends it</span>`,
  ];
  return {
    marks: [plot.axes, drawn, flags],
    note: note.filter(Boolean).join('; '),
    legend: suspects.length > 0 && legend,
  };
}
