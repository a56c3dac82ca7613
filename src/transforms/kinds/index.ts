import { decimated } from './decimated.js';
import type { Kind } from './kind.js';
import { multiresolution } from './multiresolution.js';
import { packets } from './packets.js';
import { stationary } from './stationary.js';

/** A dual tree, a frame or a learned bank: it is held to the laws that need no reference. */
const linear: Kind = { name: 'linear', statement: 'Any other linear transform gives finite bands' };

export const KINDS: readonly Kind[] = [decimated, stationary, packets, multiresolution, linear];
