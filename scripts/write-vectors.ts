// Writes spec/vectors.json: npx tsx scripts/write-vectors.ts
import { format, resolveConfig } from 'prettier';
import { CORPUS_FILE } from '../conformance/vectors/corpus.js';
import { writeWhole } from '../reports/write-file.js';
import { buildCorpus } from './vectors/build.js';

const options = { ...(await resolveConfig(CORPUS_FILE)), filepath: CORPUS_FILE };
writeWhole(CORPUS_FILE, await format(JSON.stringify(buildCorpus()), options));
