import { defaultRuns, runProperty } from '../../properties/engine/run.js';
import type { Library } from '../../properties/laws/library.js';
import type { Check, Property } from '../../properties/property.js';
import { registry } from '../../properties/registry.js';
import type { Result, Shard } from '../../src/documents.js';
import type { Standard } from '../../src/verdict/judge.js';
import { connectionsFor, shareOut, type SideBySide } from '../protocol/side-by-side.js';
import { isPaperOperation, paperOperations } from './operations.js';
import { inFloat32 } from './precision.js';

/** Whether the protocol has every operation that a property tests. */
export const isPaperProperty = ({ operations }: Property): boolean =>
  operations.length > 0 && operations.every(isPaperOperation);

const undeclared = ({ operations }: Property, { hello }: Library): string[] =>
  operations.filter((name) => !hello.operations.includes(name));

/**
 * The property with the library in place of the reference, at the library's precision. The stored refutation of
 * an erratum asks the library nothing, so it is left out.
 */
function aboutLibrary(property: Property, library: Library): Property {
  const check = property.bind(paperOperations(library));
  const bound: Check = {
    generator: check.generator,
    examples: check.examples?.slice(property.printed ? 1 : 0),
    measure: library.hello.precision === 'float32' ? inFloat32(property, check.measure) : check.measure,
  };
  return { ...property, bind: () => bound };
}

export interface PaperSettings extends Omit<Standard, 'roundoff'> {
  seed: number;
  /** Drawn cases per property. Default: a quarter of what `verify` draws, since each crosses a pipe. */
  runs?: number;
}

export interface PaperChecker {
  checkPaper(property: Property, settings: PaperSettings): Promise<Result>;
}

export interface PaperOptions extends PaperSettings, SideBySide<PaperChecker> {
  shard?: Shard;
  /** Default: all that the protocol can ask. */
  properties?: readonly Property[];
  onProgress?: (text: string) => void;
}

export const inShard = <T>(items: readonly T[], shard?: Shard): T[] =>
  items.filter((_, k) => !shard || k % shard.count === shard.index - 1);

/** Shrinking asks the library once for each attempt. */
const SHRINK_ATTEMPTS = 200;

async function checkOne(property: Property, library: Library, options: PaperSettings): Promise<Result> {
  const subject = library.hello.name;
  const missing = undeclared(property, library);
  if (missing.length > 0) {
    const reason = `the library does not declare ${missing.join(' or ')}`;
    return { property: property.id, subject, outcome: 'unsupported', cases: 0, reason };
  }
  const { seed, strict, minDigits, runs = Math.ceil(defaultRuns(property) / 4) } = options;
  const settings = { seed, runs, subject, strict, minDigits, shrinkAttempts: SHRINK_ATTEMPTS };
  return runProperty(aboutLibrary(property, library), settings);
}

/** Checks properties in this process. */
export const paperChecker = (library: Library): PaperChecker => ({
  checkPaper: (property, settings) => checkOne(property, library, settings),
});

/**
 * Judges a library by the registry's properties, with one result for each that the protocol can ask. They are
 * yielded in the registry's order, and those that were reached also before `RunStopped` is thrown.
 */
export async function* checkPapers(library: Library, options: PaperOptions): AsyncGenerator<Result> {
  const { properties = registry, shard, onProgress, seed, runs, strict, minDigits } = options;
  const chosen = inShard(properties.filter(isPaperProperty), shard);
  const asked = chosen.filter((property) => undeclared(property, library).length === 0);
  const results = new Map<Property, Result>();
  const checkers = connectionsFor(asked.length, paperChecker(library), options);
  try {
    await shareOut(chosen, checkers, async (property, checker) => {
      onProgress?.(property.id);
      results.set(property, await checker.checkPaper(property, { seed, runs, strict, minDigits }));
    });
  } finally {
    yield* chosen.flatMap((property) => results.get(property) ?? []);
  }
}

/** Runs one stored input of such a property against a library. */
export function replayPaperCase(
  library: Library,
  property: Property,
  input: unknown,
  standard: Omit<Standard, 'roundoff'> = {},
): Promise<Result> {
  const bind: Property['bind'] = (operations) => ({
    measure: property.bind(operations).measure,
    examples: [input],
  });
  return checkOne({ ...property, printed: undefined, bind }, library, { ...standard, seed: 0 });
}
