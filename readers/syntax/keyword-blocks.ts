// Blocks that words open and close, as in MATLAB, Julia and Fortran. A word with no partner costs nothing.
import { requireAtMost } from '../limits.js';
import { block, caseOf, type Node } from './tree.js';

/** What one statement does to the blocks. */
export type Step =
  | { does: 'run'; node: Node }
  /** `wrap` makes the node of a loop or a function from its body. */
  | { does: 'open'; at: number; wrap: (body: Node) => Node }
  | { does: 'if' | 'else'; at: number; test?: Node }
  | { does: 'switch'; at: number; subject: Node }
  | { does: 'case'; at: number; labels: Node[] }
  | { does: 'close' | 'close all' };

interface Frame {
  opening: Step & { at: number };
  arms: { step: Step & { at: number }; statements: Node[] }[];
}

function nodeOf({ opening, arms }: Frame): Node {
  const { at } = opening;
  if (opening.does === 'open')
    return opening.wrap(
      block(
        arms.flatMap(({ statements }) => statements),
        at,
      ),
    );
  const branches = arms.flatMap(({ step, statements }) => {
    const body = block(statements, step.at);
    if (step.does === 'case' && opening.does === 'switch') return caseOf(opening.subject, step.labels, body);
    return step.does === 'switch' ? [] : { test: 'test' in step ? step.test : undefined, body };
  });
  return { kind: 'choice', at, branches };
}

export function nested(steps: readonly Step[]): Node {
  const top: Node[] = [];
  const frames: Frame[] = [];
  const current = () => frames.at(-1)?.arms.at(-1)?.statements ?? top;
  const close = () => {
    const frame = frames.pop();
    if (frame) current().push(nodeOf(frame));
  };
  for (const step of [...steps, { does: 'close all' } as const]) {
    if (step.does === 'run') current().push(step.node);
    else if (!('at' in step))
      do close();
      while (step.does === 'close all' && frames.length > 0);
    else if (step.does === 'else' || step.does === 'case') frames.at(-1)?.arms.push({ step, statements: [] });
    else requireAtMost('depth', frames.push({ opening: step, arms: [{ step, statements: [] }] }));
  }
  return block(top, 0);
}

export const run = (node: Node): Step => ({ does: 'run', node });

export const scoped = (at: number, name?: string, parameters?: string[]): Step => ({
  does: 'open',
  at,
  wrap: (body) => ({ kind: 'scope', at, name, parameters, body }),
});

export const repeating = (at: number): Step => ({
  does: 'open',
  at,
  wrap: (body) => ({ kind: 'while', at, body }),
});

export const counting = (at: number, names: string[], over: Node): Step => ({
  does: 'open',
  at,
  wrap: (body) => ({ kind: 'each', at, names, over, body }),
});

export const grouping = (at: number): Step => ({ does: 'open', at, wrap: (body) => body });
