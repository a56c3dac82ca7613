import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { SubjectFailure } from '../../properties/engine/signals.js';
import { messageOf } from '../../src/errors.js';
import { excerpt } from './channel.js';

const START_ERRORS: Record<string, string> = {
  ENOENT: 'there is no such command. Check its spelling and your PATH',
  EACCES: 'it is not executable. Put its interpreter first, as in `-- python3 adapter.py`',
};

export function cannotStart(program: string, error: unknown): SubjectFailure {
  const { code = '' } = error as NodeJS.ErrnoException;
  const quoted = code === 'ENOENT' && /\s/.test(program) ? ', and do not quote the command as one word' : '';
  return new SubjectFailure(
    `cannot start ${excerpt(program)}: ${START_ERRORS[code] ?? messageOf(error)}${quoted}`,
  );
}

/** Starts a program in a process group of its own, so that it can be ended with all of its children. */
export function launch(program: string, parameters: string[]): ChildProcessWithoutNullStreams {
  try {
    return spawn(program, parameters, { detached: process.platform !== 'win32' });
  } catch (error) {
    throw cannotStart(program, error);
  }
}
