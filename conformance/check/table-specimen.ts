// From a group of lists to the table that is judged.
import { sum } from '../../src/arrays.js';
import { unitaryDefect } from '../../src/diagnosis/defects.js';
import { BIORTHOGONAL, SUPPORT } from '../../src/diagnosis/plausible.js';
import { customarySums } from '../../src/diagnosis/sums.js';
import { nearestScale, negateOdd } from '../../src/diagnosis/table.js';
import { someOf } from '../../src/text.js';
import { catalogued } from './bystanders.js';
import { type Group, listsOf, supportOf } from './group.js';
import { isWhole, lowPassForm, sumsAsHighPass } from './likeness.js';
import { namesHighPass } from './roles.js';
import { isWholeTable, type List, type Specimen, tableFrom, titleOf } from './specimen.js';

/** The structure that holds all of its filters, or else their own names. */
export function nameOf(group: Group): string | undefined {
  if (isWholeTable(listsOf(group))) return group.analysis[0].table?.name;
  const titles = listsOf(group).flatMap((list) => titleOf(list) ?? []);
  const [owner, ...others] = new Set(
    titles.map((title) => /^(.+?)(\.\D[^.]*|(\[\d+\]){2})$/.exec(title)?.[1]),
  );
  const hasOrder = titles.every((title) => /[\d_]\d$|[3-9]$/.test(title));
  return titles.length > 1 && owner && others.length === 0 && !hasOrder
    ? owner
    : someOf(titles, 3) || undefined;
}

/** No slip takes a sum this far from a customary one. The factor is then applied where the taps are used. */
const FAR_SCALE = 2.1;

function hasOwnScale(list: List, dilation: number): boolean {
  const offBy = (total: number) => Math.abs(Math.log(total / nearestScale(total, customarySums(dilation))));
  const total = sum(lowPassForm(list));
  if (isWhole(list) || offBy(total) < 1e-3) return false;
  const { factor = 1 } = list;
  const isRescaled =
    offBy(total / factor) < 1e-3 && Math.abs(Math.sin(2 * Math.PI * Math.log2(Math.abs(factor)))) < 1e-3;
  // Short binary fractions are whole numbers, with a shift that a program may undo elsewhere.
  const isShifted =
    list.values.every((value) => Number.isInteger(value * 1024)) &&
    Number.isInteger(Math.log2(Math.abs(total)));
  return list.isScaleFree === true || isShifted || isRescaled || offBy(total) > Math.log(FAR_SCALE);
}

/** A program may keep one filter of a bank and derive the others, where a file of filters is expected to be whole. */
export function specimenOf(given: Group, isMixed: boolean): Specimen {
  const [first] = given.analysis;
  const isLone = listsOf(given).length === 1 && given.dilation === 2;
  const isHighPass = isMixed && isLone && sumsAsHighPass(first) && namesHighPass(titleOf(first));
  const group = isHighPass ? { ...given, analysis: [{ ...first, values: negateOdd(first.values) }] } : given;
  const [low] = group.analysis;
  const { table, precision } = tableFrom(group.dilation, group.analysis, group.synthesis);
  const isUnscaled =
    (isMixed || low.isScaleFree) &&
    hasOwnScale(low, group.dilation) &&
    (low.isScaleFree || supportOf(group, false) === SUPPORT.sound);
  const isHalf =
    isMixed &&
    isLone &&
    !sumsAsHighPass(low) &&
    supportOf(group) < SUPPORT.mendable &&
    unitaryDefect(low.values) > 1e-3 &&
    catalogued(low)?.orthogonal === false;
  return {
    name: nameOf(given),
    table: isUnscaled ? { ...table, anyScale: true } : table,
    precision,
    lists: listsOf(group),
    ...(isHalf && { implied: BIORTHOGONAL }),
    remarks: [
      ...(isHighPass
        ? ['It is a high-pass, and is judged by the low-pass that has its odd taps negated.']
        : []),
      ...(isUnscaled ? ['Its scale is not judged, as the program applies a factor of its own.'] : []),
      ...(isHalf ? ['The file holds no dual for it, so only its sums are judged.'] : []),
    ],
  };
}
