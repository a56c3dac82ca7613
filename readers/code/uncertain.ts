// What is known of the variables after code that may or may not have run.
import { contentOf } from './draft.js';
import type { Program } from './program.js';
import { relationOf } from './relation.js';
import { isArray, isWritten, scaleFree } from './values.js';
import type { World } from './world.js';

/** `trial` is `world` after that code. */
export function mergeUncertain(trial: World, at: number, program: Program, world: World): void {
  trial.own.forEach((variable, name) => {
    const old = world.get(name);
    const [before, after] = [old && contentOf(old), contentOf(variable)];
    if (old && isWritten(before) && old.defined === variable.defined) {
      // A filter that may be reversed or scaled is still that filter.
      const relation = isArray(after) && relationOf(after, before);
      if (!relation)
        return variable.isLost
          ? void world.own.set(name, variable)
          : program.lose(old, at, world, 'in a branch or a loop that is not followed');
      const isScaled = relation.is === 'scaled' || after.items.some(({ isScaleFree }) => isScaleFree);
      if (relation.is === 'extended') world.own.set(name, variable);
      else if (isScaled) program.change(old, { value: scaleFree(before) }, world);
      return;
    }
    program.kept.add(variable);
    if (isWritten(before) || before?.kind === 'collection' || old?.macro) return;
    const value = { kind: 'unknown', reason: `"${name}" depends on a branch or a loop` } as const;
    program.replace(
      { ...program.variable(name, value, at, world), declaration: old?.declaration, isLost: variable.isLost },
      world,
    );
  });
}
