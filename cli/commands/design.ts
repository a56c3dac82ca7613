import { type Command, InvalidArgumentError, Option } from 'commander';
import type { DesignFlags } from '../../conformance/design/flags.js';
import { print } from '../../reports/terminal.js';
import { FORMATS, MOST_DIGITS } from '../../src/design/options.js';
import { LIMITS } from '../../src/limits.js';
import { wholeNumber } from '../flags.js';

function finite(text: string): number {
  const value = text.trim() === '' ? NaN : Number(text);
  if (!Number.isFinite(value))
    throw new InvalidArgumentError(`${JSON.stringify(text)} is not a finite number.`);
  return value;
}

const repeated =
  <T>(parse: (text: string) => T) =>
  (text: string, earlier: T[] = []): T[] => [...earlier, parse(text)];

function phase(text: string): DesignFlags['phase'] {
  if (text === 'minimum' || text === 'maximum') return text;
  if (!/^[01]+$/.test(text))
    throw new InvalidArgumentError('Give minimum, maximum, or a row of 0 and 1 such as 0110.');
  return Array.from(text, (bit) => bit === '1');
}

const EXAMPLES = `
Examples:
  wavecheck design regular --bands 3 --order 4
  wavecheck design sym8 --digits 40 --format c
  wavecheck design mansour --vector 1,2 --sigma 3 --format python
  wavecheck design charina --seed 7 --multiplicity 2
  wavecheck design lifting bior4.4`;

export function register(program: Command): void {
  program
    .command('design')
    .description('print a filter bank, or its lifting steps')
    .argument(
      '<family>',
      'regular, alpay, steffen, charina, mansour, or a name such as db4 or bior4.4; or lifting',
    )
    .argument('[bank]', 'lifting: a name, or a file with a two-band bank')
    .optionsGroup('Parameters:')
    .option('--bands <n>', 'the number of bands', wholeNumber(2, LIMITS.bands))
    .option('--order <n>', 'regular: the number of vanishing moments', finite)
    .option('--phase <phase>', 'regular: minimum (default), maximum, or a row such as 0110', phase)
    .addOption(
      new Option('--completion <method>', 'regular: the wavelet filters (default: dct)').choices([
        'dct',
        'dft',
        'state-space',
      ]),
    )
    .option('--theta <json>', 'regular: an orthogonal matrix that mixes the wavelet filters')
    .option(
      '--vector <x,y,...>',
      'a real vector; repeat it for each factor',
      repeated((text) => text.split(',').map(finite)),
    )
    .option('--pole <x>', 'alpay: a real pole for each --vector (default: 0)', repeated(finite))
    .option('--unstable', 'alpay: allow poles outside the unit circle')
    .option('--multiplicity <n>', 'charina: the side of each tap', wholeNumber(1, LIMITS.multiplicity))
    .option('--sigma <x>', 'mansour: the number sigma', finite)
    .option('--parameters <json>', 'all parameters: a JSON file, - for standard input, or JSON text')
    .optionsGroup('Drawn parameters:')
    .option('--seed <n>', 'draw the parameters from this seed', wholeNumber(-(2 ** 31), 2 ** 32))
    .option(
      '--degree <n>',
      'the number of factors; for mansour, the length of the vector',
      wholeNumber(0, LIMITS.factors),
    )
    .option('--class <name>', 'the class to draw from, such as tiny-end-taps')
    .optionsGroup('Output:')
    .addOption(new Option('--format <format>', 'how to print the bank (default: json)').choices(FORMATS))
    .addOption(new Option('--json', 'the same as --format json').conflicts('format'))
    .option(
      '--digits <n>',
      `true significant digits, up to ${MOST_DIGITS} (default: doubles)`,
      wholeNumber(1, MOST_DIGITS),
    )
    .option('--print-parameters', 'print the parameters as JSON instead of the bank')
    .addHelpText('after', EXAMPLES)
    .action(
      async (
        family: string,
        bank: string | undefined,
        flags: DesignFlags & { json?: boolean },
        command: Command,
      ) => {
        delete flags.json;
        if (family === 'lifting') {
          const { designLifting } = await import('../../conformance/design/lifting.js');
          return print(await designLifting(bank, flags));
        }
        if (bank !== undefined)
          command.error("error: too many arguments for 'design'. Only lifting takes a second.");
        const { design } = await import('../../conformance/design/design.js');
        print(design(family, flags));
      },
    );
}
