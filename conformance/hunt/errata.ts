// Proves errata as a hunt proves a counterexample: the measure of the printed statement is run in interval arithmetic.
import { isErratum } from '../../properties/erratum.js';
import { intervalOf } from '../../properties/hunt/proof/enclosed.js';
import { type Attempt, attempt, inIntervals } from '../../properties/hunt/proof/prove.js';
import type { Property } from '../../properties/property.js';
import { packageFile } from '../../readers/package-files.js';
import { abs, decimal, isBelow, NoEnclosure, outward } from '../../src/intervals/interval.js';
import { IMPRECISE_LIMIT } from '../../src/verdict/judge.js';
import type { Residual } from '../../src/verdict/residual.js';
import { rebuildExactly } from './rebuild-exactly.js';

/** A residual of the printed statement that is certainly too large, and a lower bound unless it is a yes-or-no. */
export interface Refutation {
  name: string;
  atLeast?: number;
}

const SHOWN_DIGITS = 3;

function refutationIn(residuals: readonly Residual[]): Refutation {
  for (const { name, value, exact } of residuals) {
    const size = abs(intervalOf(value, name));
    if (isBelow(decimal(IMPRECISE_LIMIT), size))
      return { name, ...(!exact && { atLeast: outward(size, SHOWN_DIGITS)[0] }) };
  }
  throw new NoEnclosure('no residual is certainly above rounding');
}

const FOLDERS = ['alpay', 'steffen', 'steffen/regular', 'steffen/functions', 'charina', 'mansour'];
const OF_THE_PAPERS = [
  ...FOLDERS.map(
    (folder, i) =>
      `import * as m${i} from ${JSON.stringify(packageFile('dist/properties', folder, 'index.js'))};`,
  ),
  `export default [${FOLDERS.map((_, i) => `m${i}`).join()}].flatMap(Object.values).flat();`,
].join('\n');

/** What comes of proving each erratum, by its id. `text` is a module whose default export has them among its properties. */
export async function proveErrata(text = OF_THE_PAPERS): Promise<Map<string, Attempt<Refutation>>> {
  const provable = await rebuildExactly<Property[]>({ file: packageFile('errata.js'), text });
  const attempts = new Map<string, Attempt<Refutation>>();
  async function refuteAll(properties: Property[]): Promise<void> {
    for (const erratum of properties.filter(isErratum))
      attempts.set(erratum.id, await attempt(async () => refutationIn([await erratum.refute()].flat())));
  }
  await inIntervals(provable, () => undefined, refuteAll);
  return attempts;
}
