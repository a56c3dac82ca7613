#!/usr/bin/env node
// Each command declares its flags at once and imports its work only when it runs, so `--help` stays quick.
import { Command, CommanderError } from 'commander';
import { VERSION } from '../conformance/package-files.js';
import { messageOf, WavecheckError } from '../src/errors.js';
import { commands } from './commands/index.js';
import { EXIT } from './exit.js';

const program = new Command('wavecheck')
  .description(
    'Verify wavelet filters, libraries and conjectures against the theorems that they must satisfy.',
  )
  .version(VERSION)
  .showHelpAfterError('Add --help to see the commands and flags.')
  .addHelpText('after', '\nExit status: 0 nothing failed, 1 something failed, 2 could not run.')
  .exitOverride();

for (const register of commands) register(program);

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') return;
  process.stderr.write(`wavecheck: cannot write the output: ${error.message}\n`);
  process.exit(EXIT.couldNotRun);
});

try {
  await program.parseAsync();
} catch (error) {
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? EXIT.passed : EXIT.couldNotRun;
  if (error instanceof WavecheckError) process.stderr.write(`wavecheck: ${error.message}\n`);
  else if (process.env.WAVECHECK_DEBUG) console.error(error);
  else if (!(error instanceof CommanderError)) {
    process.stderr.write(
      `wavecheck: internal error: ${messageOf(error)}. Set WAVECHECK_DEBUG=1 for a stack trace.\n`,
    );
  }
}
