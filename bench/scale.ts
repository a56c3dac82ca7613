// CPU time and peak memory of one case at the usual size and at ten times that, each in a process of its own.
// Usage: npm run bench:scale
import { execFileSync } from 'node:child_process';
import { markdownTable } from '../reports/markdown.js';
import { tabulate } from '../src/arrays.js';
import { judge } from '../src/verdict/judge.js';
import { built } from './built.js';

const { findProperty } = await built<typeof import('../properties/index.js')>('properties/index');
const { constructSteffen } = await built<typeof import('../src/index.js')>('src/index');

const vectors = (count: number, length: number) =>
  tabulate(count, (j) => tabulate(length, (i) => 1 + Math.sin((j + 1) * (i + 2) ** 2) / 2));

const steffen = (bands: number, count: number) => ({ bands, vectors: vectors(count, bands) });

const alpay = (bands: number, count: number) => ({
  bands,
  factors: vectors(count, bands).map((vector, j) => ({ vector, pole: { re: Math.sin(j) / 2, im: 0.3 } })),
});

const INPUTS: Record<string, (bands: number, count: number) => unknown> = {
  'alpay.unitarity': alpay,
  'alpay.stein': alpay,
  'alpay.degree': alpay,
  'charina.bdn-zero': (bands, count) => ({
    bands,
    multiplicity: 1,
    projections: vectors(count, bands).map((vector) => [vector]),
  }),
  'steffen.sum-rules': steffen,
  'filter.orthonormality': (bands, count) => ({ claims: {}, bank: constructSteffen(steffen(bands, count)) }),
};

const signalOf = (length: number) => ({
  wavelet: 'db10',
  mode: 'symmetric',
  signal: { class: 'noise', length },
});

const USUAL = { bands: 4, factors: 4, samples: 131_072 };
const SIZES = ['Usual', '10x the length', '10x the bands'];

function inputOf(id: string, size: number): unknown {
  const [longer, wider] = [1, 2].map((k) => (size === k ? 10 : 1));
  return INPUTS[id]?.(USUAL.bands * wider, USUAL.factors * longer) ?? signalOf(USUAL.samples * longer);
}

const cpuMilliseconds = (): number => (process.cpuUsage().user + process.cpuUsage().system) / 1e3;

/** The quickest of several batches, which leaves out compilation. */
async function measured(id: string, size: number): Promise<string> {
  const [check, input] = [findProperty(id).bind(), inputOf(id, size)];
  let quickest = Infinity;
  for (let batch = 0; batch < 5; batch++) {
    const start = cpuMilliseconds();
    let cases = 0;
    for (; cpuMilliseconds() - start < 150; cases++) {
      const { verdict, residual } = judge(await check.measure(input));
      if (verdict !== 'pass') return `${verdict}: ${residual.name}`;
    }
    quickest = Math.min(quickest, (cpuMilliseconds() - start) / cases);
  }
  return `${Number(quickest.toPrecision(2))} ms, ${Math.round(process.resourceUsage().maxRSS / 1024)} MB`;
}

const inOwnProcess = (id: string, size: number): string =>
  execFileSync(process.execPath, [...process.execArgv, process.argv[1], id, String(size)], {
    encoding: 'utf8',
  });

const [id, size] = process.argv.slice(2);
if (id) process.stdout.write(await measured(id, Number(size)));
else {
  const rows = [...Object.keys(INPUTS), 'transform.reconstruction'].map((id) => [
    id,
    ...SIZES.map((_, size) => (id in INPUTS || size < 2 ? inOwnProcess(id, size) : '')),
  ]);
  console.log(markdownTable(['Property', ...SIZES], rows));
}
