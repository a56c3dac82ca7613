// What the cases of a run reached, and what they left out.
import { type Call, sidesOf } from '../../properties/laws/calls/call.js';
import { sum } from '../../src/arrays.js';
import type { Hello } from '../../src/documents.js';
import { counted, someOf } from '../../src/text.js';
import { sizeOf } from '../../src/transforms/tensor.js';

/** With the largest array for each number of transformed axes. */
type Reach = { depth: number; shapes: number[][] };

/** Plain data, so that a worker can send it. */
export interface Coverage {
  /** Classes and pairs of classes. */
  covered: number;
  left: number;
  reach: Map<string, Reach>;
  /** The transforms that were too slow for their largest cases. */
  slow: Set<string>;
}

export const noCoverage = (): Coverage => ({ covered: 0, left: 0, reach: new Map(), slow: new Set() });

function extend({ reach }: Coverage, name: string, { depth, shapes }: Reach): void {
  const known = reach.get(name) ?? { depth, shapes: [] };
  for (const shape of shapes.filter(Boolean))
    if (sizeOf(shape) > sizeOf(known.shapes[shape.length] ?? [0])) known.shapes[shape.length] = shape;
  reach.set(name, { shapes: known.shapes, depth: Math.max(depth, known.depth) });
}

export const record = (coverage: Coverage, call: Call): void =>
  extend(coverage, call.transform.name, { depth: call.levels, shapes: [sidesOf(call)] });

const spelled = (count: number): string => count.toLocaleString('en-US');

export function coverageNotes(
  parts: readonly Coverage[],
  { transforms = [] }: Hello,
  whole: boolean,
): string[] {
  const all = noCoverage();
  for (const { reach } of parts) for (const [name, one] of reach) extend(all, name, one);
  if (all.reach.size === 0) return [];
  const [covered, left] = [sum(parts.map((part) => part.covered)), sum(parts.map((part) => part.left))];
  const slow = [...new Set(parts.flatMap((part) => [...part.slow]))];
  const unreached = whole ? transforms.map(({ name }) => name).filter((name) => !all.reach.has(name)) : [];
  const reached = [...all.reach].map(([name, { depth, shapes }]) => {
    const sizes = shapes.filter(Boolean).map((shape) => shape.map(spelled).join(' x '));
    return `${name} ${sizes.join(', ')}${depth > 1 ? `, depth ${depth}` : ''}`;
  });
  const missing = [
    left > 0 && `${spelled(left)} more, which take more work than --runs allows or drown in rounding`,
    slow.length > 0 && `the largest cases of ${someOf(slow, 3)}, which answered too slowly`,
    unreached.length > 0 && `${someOf(unreached, 3)}, for which no case could be judged`,
  ].filter(Boolean);
  const note = `Covered: ${counted(covered, 'class or pair', 'classes and pairs')} of cases, up to ${reached.join('; ')}.`;
  return missing.length > 0 ? [note, `Not covered: ${missing.join('; ')}.`] : [note];
}
