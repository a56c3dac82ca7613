import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { packageFile } from '../readers/package-files.js';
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
