// Expected against actual, with the input and the command that shows it again.
import type { Counterexample } from '../../src/documents.js';
import { stringify } from '../../src/json.js';
import { counted } from '../../src/text.js';
import { inputLines, withoutErrorMap } from '../readable.js';
import { errorMapView } from './error-map.js';
import { type Content, markup } from './markup.js';
import { aside, folded, shortened, table } from './parts.js';
import { curves } from './plots/curves.js';
import { figure } from './plots/frame.js';

const WIDEST_VALUE = 2000;
const LONGEST_OPEN_INPUT = 240;
const MOST_ROWS = 8;
const DEEPEST = 8;

type Leaf = [place: string, value: number];

/** The numbers of a value with their places, or nothing if it holds anything else. */
function leavesOf(value: unknown, place = '', depth = 0): Leaf[] | undefined {
  if (typeof value === 'number' || value === 'NaN' || value === 'Infinity' || value === '-Infinity') {
    return [[place, Number(value)]];
  }
  if (typeof value !== 'object' || value === null || depth > DEEPEST) return undefined;
  const parts = Object.entries(value).map(([key, part]) =>
    leavesOf(part, /^\d+$/.test(key) ? `${place}[${key}]` : `${place}.${key}`, depth + 1),
  );
  return parts.every((part) => part !== undefined) ? parts.flat() : undefined;
}

/** The actual value, marked from the first character at which it leaves the expected one. */
function marked(expected: number, actual: number): Content {
  const [wanted, got] = [String(expected), String(actual)];
  const at = [...got].findIndex((character, i) => character !== wanted[i]);
  // 1.1e-16 starts like 1, but has no digit right.
  const from = at > 0 && Math.abs(actual - expected) < Math.abs(expected) / 2 ? at : 0;
  return [got.slice(0, from), markup`<mark>${got.slice(from)}</mark>`];
}

function numbersSideBySide(expected: Leaf[], actual: Leaf[]): Content {
  const pairs = expected.map(([place, wanted], i) => {
    const got = actual[i][1];
    const gap = Object.is(wanted, got) ? 0 : Math.abs(got - wanted);
    return { i, place, wanted, got, gap, rank: Number.isFinite(gap) ? gap : Number.MAX_VALUE };
  });
  const worst = pairs
    .toSorted((a, b) => b.rank - a.rank)
    .slice(0, MOST_ROWS)
    .filter(({ rank }, i) => i === 0 || rank > 0 || pairs.length <= MOST_ROWS);
  const rows = worst
    .toSorted((a, b) => a.i - b.i)
    .map(({ place, wanted, got, gap, rank }) => {
      // Beside a real fault, a difference in the last digits is not one.
      const off = rank > 1e-6 * worst[0].rank;
      return markup`<tr>${pairs.length > 1 && markup`<th scope="row">${place}</th>`}<td>${wanted}</td>
        <td>${off ? marked(wanted, got) : got}</td><td>${Number.isInteger(gap) && gap < 1e6 ? gap : gap.toExponential(1)}</td></tr>`;
    });
  const header = [...(pairs.length > 1 ? ['At'] : []), 'Expected', 'Actual', 'Off by'];
  const lines = [
    { name: 'expected', values: pairs.map(({ wanted }) => wanted) },
    { name: 'actual', values: pairs.map(({ got }) => got) },
  ];
  const plotted = pairs.length >= 4 && pairs.every(({ gap }) => Number.isFinite(gap));
  return markup`<div class="pair"><div class="scroll">${table('numbers', 'Expected against actual', header, rows)}
    ${pairs.length > MOST_ROWS && aside(`The largest differences among ${counted(pairs.length, 'number')}.`)}</div>
    ${plotted && figure('Expected against actual', () => curves(lines, [0, pairs.length - 1], 'all the numbers, in order', { wholeX: true }))}</div>`;
}

/** A long value is folded away. */
function block(title: string, value: unknown, longest = Infinity): Content {
  if (value === undefined) return undefined;
  const text = stringify(value);
  const body = markup`<pre>${shortened(text, WIDEST_VALUE)}</pre>
    ${text.length > WIDEST_VALUE && aside('Cut short. The JSON report has it whole.')}`;
  return text.length > longest ? folded(title, body) : markup`<div><h4>${title}</h4>${body}</div>`;
}

export function counterexampleView({
  input,
  expected,
  shrinks,
  reproduce,
  ...rest
}: Counterexample): Content {
  const actual = withoutErrorMap(rest.actual);
  const [wanted, got] = [leavesOf(expected), leavesOf(actual)];
  const aligned =
    wanted?.length && wanted.length === got?.length && wanted.every(([place], i) => place === got[i][0]);
  const whole = markup`<div class="columns">${block('Expected', expected)}${block('Actual', actual)}</div>`;
  const lines = input === undefined ? [] : inputLines(input).filter(([, text]) => !text.startsWith('{'));
  return [
    errorMapView(rest.actual),
    lines.length > 1 &&
      markup`<pre>${lines.map(([label, text]) => `${label}: ${shortened(text, WIDEST_VALUE)}`).join('\n')}</pre>`,
    aligned
      ? [numbersSideBySide(wanted, got), wanted.length > MOST_ROWS && folded('Both as JSON', whole)]
      : (expected !== undefined || actual !== undefined) && whole,
    block(
      shrinks ? `Input, after ${counted(shrinks, 'shrinking step')}` : 'Input',
      input,
      lines.length > 1 ? 0 : LONGEST_OPEN_INPUT,
    ),
    markup`<h4>To see it again${!reproduce && ', from the file that --report writes'}</h4>
      <pre class="command">${reproduce ?? 'wavecheck replay REPORT.json'}</pre>`,
  ];
}
