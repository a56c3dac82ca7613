// Sizes, test signals and working columns stand beside the filters of a file. They are left out, and named.
import { norm } from '../../src/arrays.js';
import { SUPPORT } from '../../src/diagnosis/plausible.js';
import { someOf } from '../../src/text.js';
import { type Group, listsOf, supportOf } from './grouping.js';
import { titleOf } from './specimen.js';

const OTHER_DATA =
  /^([xyt]s?|sig(nal)?s?|data|inputs?|outputs?|samples|times?|freqs?|lrs?|loss(es)?|thresholds?|[xy](lim|ticks))_?\d*$|(\^2|²|squared?)$/i;

/** The norms of low-passes of up to nine bands, at any customary scale. Outside them, nearly holding is chance. */
const FILTER_NORMS = [0.3, 3.1];

const isWholeNumbers = (group: Group): boolean =>
  group.analysis[0].values.every(Number.isInteger) && supportOf(group, false) < SUPPORT.sound;

/** The name alone is not enough: a filter with a wrong tap, or one that nearly holds, is judged under any name. */
function isOtherData(group: Group): boolean {
  const [{ name = '', values }] = group.analysis;
  const [least, most] = FILTER_NORMS;
  const isFilterSized = norm(values) > least && norm(values) < most;
  return OTHER_DATA.test(name) && supportOf(group) < (isFilterSized ? SUPPORT.near : SUPPORT.mendable);
}

/** `others` counts the file's subjects that are no groups. A file of nothing but bystanders keeps them all. */
export function withoutBystanders(groups: Group[], others: number): { kept: Group[]; words: string[] } {
  const lone = groups.length + others > 1 ? groups.filter((group) => listsOf(group).length === 1) : [];
  const whole = lone.filter(isWholeNumbers);
  const data = lone.filter((group) => !whole.includes(group) && isOtherData(group));
  const kept = groups.filter((group) => !whole.includes(group) && !data.includes(group));
  if (kept.length + others === 0) return { kept: groups, words: [] };
  const remark = (why: string, left: Group[]) => {
    const titles = left.map(({ analysis }) => titleOf(analysis[0]) ?? 'a list');
    return left.length > 0 ? [`left out as ${why}: ${someOf(titles, 6)}`] : [];
  };
  return {
    kept,
    words: [
      ...remark('whole numbers that are no filter', whole),
      ...remark('no filter by name or by numbers', data),
    ],
  };
}
