// `wavecheck design lifting`: the steps of a named wavelet, or of the one two-band bank in a file.
import { displayName, readBytes } from '../../readers/files.js';
import { READ_LIMITS, SAVE_ALONE } from '../../readers/limits.js';
import { readCoefficients } from '../../readers/read.js';
import { catalogueBank } from '../../src/catalogue/catalogue.js';
import { bankOf, negateOdd } from '../../src/diagnosis/table.js';
import type { Bank } from '../../src/documents.js';
import { WavecheckError } from '../../src/errors.js';
import { stringify } from '../../src/json.js';
import { factorLifting } from '../../src/lifting/factor.js';
import { JPEG_2000 } from '../../src/lifting/jpeg2000.js';
import { arrange } from '../check/arrange.js';
import { DEFAULT_TIMEOUT, within } from '../check/time-limit.js';
import type { DesignFlags } from './flags.js';

/** A low-pass alone is taken as orthonormal, and one with its dual as biorthogonal. Either implies the high-pass. */
function withHighPass(bank: Bank): Bank {
  const { dilation, analysis, synthesis } = bank;
  if (dilation !== 2 || analysis.length !== 1) return bank;
  return { dilation, analysis: [analysis[0], negateOdd(synthesis?.[0] ?? analysis[0].toReversed())] };
}

async function stepsOfFile(path: string) {
  const name = displayName(path);
  const reading = await readCoefficients(readBytes(path, READ_LIMITS.bytes, SAVE_ALONE), name, {
    within: (work) => within(DEFAULT_TIMEOUT, work),
  });
  try {
    const { specimens } = within(DEFAULT_TIMEOUT, () => arrange(reading, {}));
    const [{ table }] = specimens;
    if (specimens.length > 1)
      throw new WavecheckError(`it holds ${specimens.length} banks. Save the one to factor alone.`);
    if (!table) throw new WavecheckError('only a real FIR bank with scalar taps has lifting steps.');
    return factorLifting(withHighPass(bankOf(table)));
  } catch (error) {
    throw error instanceof WavecheckError ? new WavecheckError(`${name}: ${error.message}`) : error;
  }
}

export async function designLifting(source: string | undefined, flags: DesignFlags): Promise<string> {
  if (source === undefined)
    throw new WavecheckError(
      'name the bank to factor: `wavecheck design lifting bior4.4`, or `wavecheck design lifting FILE`.',
    );
  if (
    Object.entries(flags).some(
      ([flag, value]) => value !== undefined && (flag !== 'format' || value !== 'json'),
    )
  )
    throw new WavecheckError('lifting prints JSON with doubles, and takes no flag but --json.');
  const bank = catalogueBank(source);
  const named = JPEG_2000.get(source) ?? (bank && factorLifting(bank));
  return `${stringify(named ? { name: source, ...named } : await stepsOfFile(source), 2)}\n`;
}
