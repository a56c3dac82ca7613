import type { Result } from '../../src/documents.js';
import { shellLine } from '../shell.js';
import type { RunOptions } from './options.js';

const flag = (name: string, value?: string | number): string[] =>
  value === undefined ? [] : [`--${name}=${value}`];

/** The command that runs one result again, on the same cases. `target` is the arguments that name the library. */
export function reproduction(
  { property, subject }: Result,
  target: readonly string[],
  declared: ReadonlySet<string>,
  options: RunOptions,
): string {
  // A law of the whole library chooses among the wavelets that the run selected.
  const wavelets = declared.has(subject) ? [subject] : (options.wavelets ?? []);
  const flags = [
    ...wavelets.flatMap((wavelet) => flag('wavelets', wavelet)),
    ...(options.transforms ?? []).flatMap((transform) => flag('transforms', transform)),
    ...flag('properties', property),
    ...flag('seed', options.seed),
    ...flag('runs', options.runs),
    ...(options.strict ? ['--strict'] : []),
    ...flag('min-digits', options.minDigits),
    ...flag('timeout', options.timeout),
    ...flag('python', options.python),
  ];
  return shellLine([
    'wavecheck',
    'run',
    ...(target[0] === '--' ? [...flags, ...target] : [...target, ...flags]),
  ]);
}
