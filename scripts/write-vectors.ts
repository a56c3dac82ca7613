// Writes spec/vectors.json: npx tsx scripts/write-vectors.ts
import { format, resolveConfig } from 'prettier';
import { CORPUS_FILE, vectorCorpus } from '../conformance/vectors/corpus.js';
import { writeWhole } from '../reports/write-file.js';
import { buildCorpus } from './vectors/build.js';

const options = { ...(await resolveConfig(CORPUS_FILE)), filepath: CORPUS_FILE };
const corpus = buildCorpus();
// A stored case keeps its last digits.
const stored = new Map(vectorCorpus().cases.map((vector) => [vector.id, vector]));
const cases = corpus.cases.map((vector) => stored.get(vector.id) ?? vector);
writeWhole(CORPUS_FILE, await format(JSON.stringify({ ...corpus, cases }), options));
