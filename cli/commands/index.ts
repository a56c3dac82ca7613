import { register as check } from './check.js';
import { register as design } from './design.js';
import { register as diff } from './diff.js';
import { register as explain } from './explain.js';
import { register as hunt } from './hunt.js';
import { register as init } from './init.js';
import { register as list } from './list.js';
import { register as replay } from './replay.js';
import { register as report } from './report.js';
import { register as run } from './run.js';
import { register as vectors } from './vectors.js';
import { register as verify } from './verify.js';

/** In the order of `--help`. */
export const commands = [
  run,
  check,
  verify,
  hunt,
  replay,
  diff,
  design,
  list,
  explain,
  report,
  vectors,
  init,
];
