import type { Scheme } from '../scheme.js';
import type { Band, Tensor } from '../tensor.js';
import { analyzeTree, type Branches, type Level, type Plan, synthesizeTree } from '../tree.js';

/** The reference for one kind of transform. */
export interface Reference {
  /** Which paths it yields. */
  branches: Branches;
  /** Whether a level keeps one sample in `dilation`. Otherwise it keeps all, and its bands may be rotated. */
  decimates: boolean;
  /** The bands are parts of the array, which add up to it and do not show the filters. */
  addsUp?: boolean;
  levelOf(scheme: Scheme): Level;
  forward(array: Tensor, plan: Plan): Band[];
  inverse(bands: readonly Tensor[], shape: readonly number[], plan: Plan): Tensor;
}

/** All that wavecheck knows of one kind of transform. Its law, `transform.<name>`, follows from this. */
export interface Kind {
  name: string;
  statement: string;
  /** Absent for a kind that has none. `of` is that of the kind that a transform is declared to be built on. */
  reference?(of: Reference): Reference;
}

export const treeOf = (branches: Branches, decimates: boolean, levelOf: Reference['levelOf']): Reference => ({
  ...{ branches, decimates, levelOf },
  forward: (array, plan) => analyzeTree(array, branches, plan),
  inverse: (bands, shape, plan) => synthesizeTree(bands, shape, branches, plan),
});
