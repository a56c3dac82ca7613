// The small Python libraries of testing/adapters, each subtly faulty, or unusual but correct.
import { execFileSync } from 'node:child_process';
import { packageFile } from '../readers/package-files.js';

export interface Variant {
  /** As in `subtle/deep-swt`. */
  name: string;
  isFaulty: boolean;
}

const fileOf = (family: string): string => packageFile(`testing/adapters/${family}.py`);

/** The arguments of `wavecheck run`. */
export function targetOf(python: string, name: string): string[] {
  const [family, variant] = name.split('/');
  return ['--', python, '-B', fileOf(family), variant];
}

export const variantsOf = (python: string): Variant[] =>
  ['subtle', 'whole', 'classic', 'general'].flatMap((family) => {
    const groups = JSON.parse(execFileSync(python, ['-B', fileOf(family), '--list'], { encoding: 'utf8' }));
    return Object.entries<object>(groups).flatMap(([group, variants]) =>
      Object.keys(variants).map((variant) => ({
        name: `${family}/${variant}`,
        isFaulty: group === 'faulty',
      })),
    );
  });
