import type { Erratum } from '../../erratum.js';
import { corollary24, proposition22, proposition23 } from './cyclic.js';
import { decay, radius } from './decay.js';
import { coupling, expandedRank, feedthrough, scalarFactor } from './realizations.js';
import { corollary43, proposition41 } from './stability.js';

export const alpayErrata: Erratum[] = [
  proposition22,
  proposition23,
  corollary24,
  proposition41,
  corollary43,
  decay,
  radius,
  scalarFactor,
  coupling,
  feedthrough,
  expandedRank,
];
