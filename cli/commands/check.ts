import { type Command, Option } from 'commander';
import { isatty } from 'node:tty';
import type { CheckFilesOptions } from '../../conformance/check/check.js';
import { LIMITS } from '../../src/limits.js';
import { EXIT } from '../exit.js';
import { seconds, wholeNumber, withStandardFlags } from '../flags.js';
import { emitReport, type OutputFlags, withOutputFlags } from '../output.js';

const listed = (text: string, earlier: string[] = []): string[] => [...earlier, ...text.split(',')];

export function register(program: Command): void {
  const command = program
    .command('check')
    .description('say what the filters in a file are, whether they are right, and which number is wrong')
    .argument('[files...]', 'files in any usual format, or folders to search; - or a pipe is standard input')
    .option('--bands <n>', 'the number of bands (default: found from the taps)', wholeNumber(2, LIMITS.bands))
    .option(
      '--expect <what>',
      'a name such as db4, or orthonormal, biorthogonal, tight-frame, unitary, approximate, moments=N',
      listed,
    )
    .option('--only <names>', 'read only the arrays with these names or globs', listed)
    .addOption(
      new Option('--layout <how>', 'where the filters of a table lie (default: found)').choices([
        'rows',
        'columns',
        'flat',
      ]),
    )
    .addOption(
      new Option('--decimal <mark>', 'the decimal mark, where a file leaves it in doubt').choices([
        'point',
        'comma',
      ]),
    )
    .option(
      '--repair [new-file]',
      'write the nearest exact filter (default: beside the input, as NAME.repaired.txt)',
    )
    .option(
      '--timeout <seconds>',
      'for one file (default: 10, and more for a program of many arrays)',
      seconds,
    );
  withOutputFlags(withStandardFlags(command)).option('--sarif <file>', 'also write SARIF, for code scanning');
  command.action(async (files: string[], flags: CheckFilesOptions & OutputFlags) => {
    if (files.length === 0 && isatty(0))
      command.error(
        'error: name a coefficient file before the flags, or pipe one in: `wavecheck check FILE`.',
      );
    const { checkFiles } = await import('../../conformance/check/check.js');
    const report = await checkFiles(files.length > 0 ? files : ['-'], flags);
    await emitReport(report, flags);
    if (report.problems) process.exitCode = EXIT.couldNotRun;
  });
}
