import { sample } from '../../generators/sample.js';
import { deriveSeed } from '../../properties/engine/seeds.js';
import { readJson } from '../../readers/json-files.js';
import { validated } from '../../readers/schemas.js';
import { CATALOGUE_NAMES } from '../../src/catalogue/catalogue.js';
import { designNamed } from '../../src/design/design.js';
import { formatBank } from '../../src/design/formats.js';
import { messageOf, ParameterError, WavecheckError } from '../../src/errors.js';
import { stringify } from '../../src/json.js';
import { FAMILIES, type Family } from './families.js';
import { allowOnly, type DesignFlags, type FlagName } from './flags.js';

/** JSON text, or else a path or `-`. */
function jsonFrom(flag: string, source: string): unknown {
  if (!/^\s*[[{]/.test(source)) return readJson(source);
  try {
    return JSON.parse(source);
  } catch (error) {
    throw new ParameterError(
      flag,
      `is not JSON: ${messageOf(error)}. Put it in single quotes, or in a file.`,
    );
  }
}

const MOST_DRAWS = 50;

/** The first draw that can be written as coefficients, or else the last, whose design then says why not. */
function draw(family: Family, flags: DesignFlags, seed: number): unknown {
  const generator = family.generator(flags);
  for (let attempt = 1; ; attempt++) {
    const [parameters] = sample(generator, {
      seed: deriveSeed(seed, attempt),
      numRuns: 1,
      unbiased: true,
    });
    if (attempt === MOST_DRAWS || (family.fits?.(parameters) ?? true)) return parameters;
  }
}

function parametersOf(name: string, flags: DesignFlags): unknown {
  const family = FAMILIES[name];
  const { plain, drawn, options } = family.flags;
  const output: FlagName[] = flags.printParameters ? ['printParameters'] : [...options, 'digits', 'format'];
  const place = `${name}${flags.printParameters ? ' --print-parameters' : ''}`;
  if (flags.parameters !== undefined) {
    allowOnly(flags, ['parameters', ...output], `${place} with --parameters`);
    return validated(
      `parameters.schema.json#/$defs/${name}`,
      jsonFrom('--parameters', flags.parameters),
      `--parameters of ${name}`,
    );
  }
  if (flags.seed !== undefined) {
    allowOnly(flags, ['seed', ...drawn, 'class', ...output], `${place} with --seed`);
    return draw(family, flags, flags.seed);
  }
  allowOnly(flags, [...plain, ...output], `${place} without --seed`);
  return family.fromFlags(flags);
}

/** What `wavecheck design` prints for a family or a catalogue name. */
export function design(name: string, flags: DesignFlags): string {
  const { digits, format = 'json', completion: method, unstable } = flags;
  if (CATALOGUE_NAMES.includes(name)) {
    allowOnly(flags, ['digits', 'format'], name);
    return formatBank(designNamed(name, { digits }), format, name);
  }
  if (!Object.hasOwn(FAMILIES, name)) {
    const pairs = CATALOGUE_NAMES.filter((known) => known.startsWith('bior')).map((known) => known.slice(4));
    throw new WavecheckError(
      `there is no family ${JSON.stringify(name)}. Give one of ${Object.keys(FAMILIES).join(', ')}, lifting, or haar, db1 to db38, sym2 to sym20, coif1 to coif17, or bior or rbio followed by ${pairs.join(', ')}.`,
    );
  }
  const parameters = parametersOf(name, flags);
  if (flags.printParameters) return `${stringify(parameters, 2)}\n`;
  const theta =
    flags.theta === undefined
      ? undefined
      : validated<number[][]>(
          'bank.schema.json#/$defs/realFilters',
          jsonFrom('--theta', flags.theta),
          '--theta',
        );
  return formatBank(FAMILIES[name].design(parameters, { digits, method, theta, unstable }), format, name);
}
