import { runProperty } from '../../properties/engine/run.js';
import { freshSeed } from '../../properties/engine/seeds.js';
import { selectProperties } from '../../properties/registry.js';
import type { Report, Result, Shard } from '../../src/documents.js';
import type { Standard } from '../../src/verdict/judge.js';
import { buildReport } from '../reports/build.js';

export interface VerifyOptions extends Omit<Standard, 'roundoff'> {
  patterns?: readonly string[];
  seed?: number;
  runs?: number;
  workers?: number;
  shard?: Shard;
  onProgress?: (text: string) => void;
}

export async function verify({
  patterns = [],
  seed = freshSeed(),
  runs,
  strict,
  minDigits,
}: VerifyOptions = {}): Promise<Report> {
  const results: Result[] = [];
  for (const property of selectProperties(patterns))
    results.push(await runProperty(property, { seed, runs, strict, minDigits }));
  return buildReport({ command: 'verify', seed, results });
}
