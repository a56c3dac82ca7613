// Lists that are taken as one bank, and how well the numbers bear that out.
import { frameDefect } from '../../src/diagnosis/defects.js';
import { BIORTHOGONAL, ORTHOGONAL, SUPPORT, supportFor } from '../../src/diagnosis/plausible.js';
import type { Table } from '../../src/diagnosis/table.js';
import { type List, tableFrom } from './specimen.js';

export interface Group {
  dilation: number;
  analysis: List[];
  synthesis?: List[];
  /** The names of its filters say where each belongs. */
  isNamed?: boolean;
}

export const listsOf = ({ analysis, synthesis = [] }: Group): List[] => [...analysis, ...synthesis];

export const tableOf = ({ dilation, analysis, synthesis }: Group): Table =>
  tableFrom(dilation, analysis, synthesis).table;

export const isFrame = ({ dilation, analysis, synthesis }: Group): boolean =>
  !synthesis && analysis.length > dilation;

/** A frame that is this near to tight is meant to be, and one that is ten thousand times nearer is. */
export const NEARLY_TIGHT = 0.15;

function measured(group: Group, mending: boolean): number {
  if (isFrame(group)) {
    const defect = frameDefect(
      group.analysis.map(({ values }) => values),
      group.dilation,
    );
    return defect < NEARLY_TIGHT / 1e4 ? SUPPORT.sound : defect < NEARLY_TIGHT ? SUPPORT.near : SUPPORT.none;
  }
  const table = tableOf(group);
  const unitary = group.synthesis ? SUPPORT.none : supportFor(table, ORTHOGONAL, mending);
  return unitary === SUPPORT.sound ? unitary : Math.max(unitary, supportFor(table, BIORTHOGONAL, mending));
}

const ids = new WeakMap<List, number>();
const supports = new WeakMap<List, Map<string, number>>();
let count = 0;

const idOf = (list: List): number => ids.get(list) ?? (ids.set(list, ++count), count);

/** Each stage of grouping asks about the same lists again, so the answers are kept as long as the lists are. */
export function supportOf(group: Group, mending = true): number {
  const known = supports.get(group.analysis[0]) ?? new Map<string, number>();
  supports.set(group.analysis[0], known);
  const key = `${group.dilation} ${group.analysis.map(idOf)} ${group.synthesis?.map(idOf)}`;
  const quick = known.get(key) ?? measured(group, false);
  known.set(key, quick);
  if (!mending || quick === SUPPORT.sound) return quick;
  const full = known.get(`${key} mended`) ?? measured(group, true);
  known.set(`${key} mended`, full);
  return full;
}
