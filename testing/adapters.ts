import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { Caller } from '../properties/laws/calls/caller.js';
import { transformsOf } from '../properties/laws/calls/declared.js';
import { callOf } from '../properties/laws/cases/case.js';
import type { Library } from '../properties/laws/library.js';
import { packageFile } from '../readers/package-files.js';
import type { LawCase } from '../src/documents.js';
import { lineOf } from '../src/transforms/tensor.js';
import { scratchFolder } from './cli.js';

export interface BrokenAdapter {
  command: string[];
  /** The pids of the processes started so far, and the marks that they left. */
  traces(): string[];
  expectNoProcessLeft(): Promise<void>;
}

function isRunning(pid: string): boolean {
  try {
    process.kill(Number(pid), 0);
    // A process that has ended may wait as a zombie for a parent that never collects it.
    return !existsSync('/proc') || !readFileSync(`/proc/${pid}/stat`, 'utf8').includes(') Z ');
  } catch {
    return false;
  }
}

/** A Haar adapter with one of the faults of conformance/protocol/fixtures/broken.mjs. */
export function brokenAdapter(fault: string, when: string): BrokenAdapter {
  const folder = scratchFolder();
  const traces = () => readdirSync(folder);
  return {
    command: [process.execPath, packageFile('conformance/protocol/fixtures/broken.mjs'), fault, when, folder],
    traces,
    async expectNoProcessLeft() {
      const pids = traces().filter((name) => /^\d+$/.test(name));
      expect(pids).not.toEqual([]);
      await expect.poll(() => pids.filter(isRunning), { timeout: 10_000 }).toEqual([]);
    },
  };
}

/** One level of a line, asked for as the laws ask. By default it is of [1, 2], with the first wavelet. */
export async function dwtOf(
  library: Library,
  {
    signal = [1, 2],
    wavelet = library.hello.wavelets?.[0].name,
    ...rest
  }: LawCase & { signal?: number[] } = {},
): Promise<{ bands: number[][] }> {
  const call = callOf(
    { transforms: transformsOf(library.hello, wavelet), dilation: 2 },
    { wavelet, signal, ...rest },
  );
  const bands = await new Caller(library).forward(call, lineOf(signal));
  return { bands: bands.map(({ data }) => [...data]) };
}
