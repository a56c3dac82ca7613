import { type ChildProcess, spawn } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { packageFile } from '../readers/package-files.js';

export interface Finished {
  status: number | null;
  stdout: string;
  stderr: string;
}

export interface CliOptions {
  cwd?: string;
  env?: NodeJS.ProcessEnv;
  input?: string | Uint8Array;
  /** In a process group of its own, as under a terminal. */
  detached?: boolean;
  /** Gets the running process, to send it a signal. */
  onStart?: (child: ChildProcess) => void;
}

export function runProgram(
  command: string,
  parameters: string[],
  { cwd, env, input, detached, onStart }: CliOptions = {},
): Promise<Finished> {
  const child = spawn(command, parameters, { cwd, detached, env: { ...process.env, ...env } });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'] as const) {
    child[name].setEncoding('utf8').on('data', (text: string) => (output[name] += text));
  }
  // A program that refuses its input may exit before reading it.
  child.stdin.on('error', () => undefined).end(input);
  onStart?.(child);
  return new Promise((resolve, reject) =>
    child.on('error', reject).on('close', (status) => resolve({ status, ...output })),
  );
}

/** Runs the built command line. */
export const wavecheck = (parameters: string[], options?: CliOptions): Promise<Finished> =>
  runProgram(process.execPath, [packageFile('dist/cli/wavecheck.cjs'), ...parameters], options);

/** An empty folder that is removed when the current test ends. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'wavecheck-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
