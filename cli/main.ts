#!/usr/bin/env node
// Each command declares its flags at once and imports its work only when it runs, so `--help` stays quick.
import { Command, CommanderError } from 'commander';
import { VERSION } from '../readers/package-files.js';
import { log } from '../reports/terminal.js';
import { commands } from './commands/index.js';
import { EXIT } from './exit.js';
import { installProblem } from './install-problem.js';

const program = new Command('wavecheck')
  .description(
    'Verify wavelet filters, libraries and conjectures against the theorems that they must satisfy.',
  )
  .version(VERSION)
  .showHelpAfterError('Add --help to see the commands and flags.')
  .addHelpText('after', '\nExit status: 0 nothing failed, 1 something failed, 2 could not run.')
  .configureOutput({ writeErr: log })
  .hook('preAction', async (_, command) => (await import('./guard-files.js')).guardFiles(command))
  .exitOverride();

for (const register of commands) register(program);

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') return;
  log(`wavecheck: cannot write the output: ${error.message}\n`);
  process.exit(EXIT.couldNotRun);
});

async function reportFailure(error: unknown): Promise<void> {
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? EXIT.passed : EXIT.couldNotRun;
  // Commander has printed its own.
  if (error instanceof CommanderError) return;
  const { messageOf, WavecheckError } = await import('../src/errors.js');
  const problem = error instanceof WavecheckError ? error.message : installProblem(error);
  if (problem !== undefined) log(`wavecheck: ${problem}\n`);
  else if (process.env.WAVECHECK_DEBUG) log(`${(error as Error).stack ?? messageOf(error)}\n`);
  else {
    log(`wavecheck: internal error: ${messageOf(error)}. Set WAVECHECK_DEBUG=1 for a stack trace.\n`);
  }
}

// Node exits with 0 when a command is left waiting for nothing, and that must not pass.
const stalled = () => void reportFailure(new Error('the command stopped before its end'));
process.once('beforeExit', stalled);
void program
  .parseAsync()
  .catch(reportFailure)
  .finally(() => process.off('beforeExit', stalled));
