import { readJson } from '../../readers/json-files.js';
import { packageFile } from '../../readers/package-files.js';
import type { VectorCorpus } from '../../src/documents.js';

/** The corpus ships as a file, so it is the same on every platform and can be had without running anything. */
export const CORPUS_FILE = packageFile('spec', 'vectors.json');

/** The test vectors of spec/vectors.md. */
export const vectorCorpus = (): VectorCorpus => readJson(CORPUS_FILE) as VectorCorpus;
