import { decimatingLevel } from './decimated.js';
import { type Kind, treeOf } from './kind.js';

export const packets: Kind = {
  name: 'packets',
  statement:
    'A packet transform splits every band again at each level, and names each leaf by the filters that led to it',
  reference: () => treeOf(() => true, true, decimatingLevel),
};
