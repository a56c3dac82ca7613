import type { Shard } from '../../src/documents.js';
import type { Standard } from '../../src/verdict/judge.js';
import type { OpenOptions } from './open.js';

export interface RunOptions extends OpenOptions, Omit<Standard, 'roundoff'> {
  /** Names, globs or comma lists of them. Default: all, and generated banks where the library takes them. */
  wavelets?: readonly string[];
  /** Likewise, among the listed transforms and operations such as `dwt` and `swt`. Default: all. */
  transforms?: readonly string[];
  /** Property ids, globs or comma lists of them. Default: all. */
  properties?: readonly string[];
  /** Default: a fresh one. */
  seed?: number;
  /** Drawn cases for each property and subject. */
  runs?: number;
  /** Adapters side by side, each judged by a process of its own. Default: one for each core. */
  workers?: number;
  shard?: Shard;
  /** The path of a file of known failures. */
  baseline?: string;
  /** The path to write the run's failures to. A baseline that is there is updated, and keeps its reasons. */
  writeBaseline?: string;
  onProgress?: (text: string) => void;
}
