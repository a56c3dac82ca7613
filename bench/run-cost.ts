// What a default `run pywt` costs: the CPU time of the runner beside that of the adapter, and then the wall time and
// the memory of the whole command. It reads /proc, so it needs Linux.
// Usage: npm run bench:run [-- PYTHON]
import { spawn } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { packageFile } from '../readers/package-files.js';
import { markdownTable } from '../reports/markdown.js';
import { sum } from '../src/arrays.js';

const TICKS_PER_SECOND = 100;

interface Usage {
  parent: number;
  isRunner: boolean;
  seconds: number;
  megabytes: number;
}

function usageOf(id: string): Usage | undefined {
  try {
    const stat = readFileSync(`/proc/${id}/stat`, 'utf8');
    const fields = stat
      .slice(stat.lastIndexOf(')') + 2)
      .split(' ')
      .map(Number);
    const isRunner = readFileSync(`/proc/${id}/cmdline`, 'utf8').startsWith(process.execPath);
    return {
      parent: fields[1],
      isRunner,
      seconds: (fields[11] + fields[12]) / TICKS_PER_SECOND,
      megabytes: (fields[21] * 4096) / 1e6,
    };
  } catch {
    return undefined;
  }
}

const [python] = process.argv.slice(2);
const words = ['run', 'pywt', '--seed', '1', ...(python ? ['--python', python] : [])];
const started = performance.now();
const child = spawn(process.execPath, [packageFile('dist/cli/wavecheck.cjs'), ...words], { stdio: 'ignore' });
const seen = new Map<number, Usage>();
let peak = 0;
while (child.exitCode === null) {
  let resident = 0;
  for (const id of readdirSync('/proc').filter((name) => Number(name) >= (child.pid ?? 0))) {
    const usage = usageOf(id);
    if (!usage || !(Number(id) === child.pid || seen.has(usage.parent))) continue;
    seen.set(Number(id), {
      ...usage,
      isRunner: usage.isRunner || (usage.megabytes === 0 && seen.get(Number(id))?.isRunner === true),
    });
    resident += usage.megabytes;
  }
  peak = Math.max(peak, resident);
  await setTimeout(100);
}
const [runner, adapter] = [true, false].map((wanted) =>
  sum([...seen.values()].filter(({ isRunner }) => isRunner === wanted).map(({ seconds }) => seconds)),
);
const figures = [(performance.now() - started) / 1e3, peak, runner, adapter].map((value) => value.toFixed(0));
console.log(
  markdownTable(
    ['Seconds', 'Peak MB', "Runner's CPU seconds", "Adapter's", 'Ratio'],
    [[...figures, (runner / adapter).toFixed(2)]],
  ),
);
