// Known failures. Each entry's stored input is run again, so an entry stands or falls whatever the seed.
import { RunStopped } from '../../properties/engine/signals.js';
import { type Fault, faultsOf, isOfFirstRelease, isWithin } from '../../reports/causes.js';
import type { BaselineEntry, LawCase, Result } from '../../src/documents.js';
import { WavecheckError } from '../../src/errors.js';
import { stringify } from '../../src/json.js';
import { someOf } from '../../src/text.js';
import { BOUNDARIES } from '../../src/transforms/boundaries.js';

const keyOf = ({ property, subject }: Result | BaselineEntry): string => JSON.stringify([property, subject]);

export interface Comparison {
  /** The run's results, with each listed failure marked as known. */
  results: Result[];
  /** The entries whose input no longer fails, or cannot be run. */
  stale: BaselineEntry[];
  stopped?: RunStopped;
}

export interface CompareOptions {
  replay(entry: BaselineEntry): Promise<Result>;
  /** Whether the run left nothing out. If it did, an entry that it has no result for is not judged. */
  whole: boolean;
}

const modesIn = ({ parts }: Fault) => parts?.filter((part) => Object.hasOwn(BOUNDARIES, part)) ?? [];

/**
 * Whether the fault of an entry, which replays as `again`, is all that is wrong in a result of another law. Laws
 * that draw few cases meet a known fault on some seeds only.
 */
function isMetElsewhere(
  entry: BaselineEntry,
  again: Result,
  { property, subject, cause, counterexample }: Result,
): boolean {
  const [listed, found] = [entry.input, counterexample?.input].map((input) => Object(input) as LawCase);
  const faults = faultsOf(entry.cause);
  // The first release tried large arrays in few laws.
  const isNear =
    subject === entry.subject || (faults.some(isOfFirstRelease) && found.wavelet === listed.wavelet);
  if (!isNear || property.startsWith('transform.mode-') || !listed.mode || !found.mode) return false;
  const modes = entry.property.startsWith('transform.mode-') ? [listed.mode] : faults.flatMap(modesIn);
  const labels = [...faults, ...faultsOf(again.cause)].map(({ label }) => label);
  return (
    faultsOf(cause).every(({ label }) => labels.includes(label)) &&
    (modes.length === 0 || modes.includes(found.mode))
  );
}

export async function compareWithBaseline(
  found: readonly Result[],
  entries: readonly BaselineEntry[],
  { replay, whole }: CompareOptions,
): Promise<Comparison> {
  const original = new Map(found.map((result) => [keyOf(result), result]));
  const results = new Map(original);
  const stale: BaselineEntry[] = [];
  const live: [BaselineEntry, Result][] = [];
  let stopped: RunStopped | undefined;
  for (const entry of entries) {
    const result = original.get(keyOf(entry));
    if (!result && !whole) continue;
    const failed = result?.outcome === 'fail';
    const same = failed && stringify(result.counterexample?.input) === stringify(entry.input);
    try {
      const again = same ? result : await replay(entry);
      if (again.outcome !== 'fail') {
        stale.push(entry);
        continue;
      }
      live.push([entry, again]);
      if (!failed) results.set(keyOf(entry), { ...again, known: entry.reason });
      else if (entry.cause === undefined || isWithin(result.cause, entry.cause))
        results.set(keyOf(entry), { ...result, known: entry.reason });
    } catch (error) {
      if (error instanceof RunStopped) stopped = error;
      else if (error instanceof WavecheckError) stale.push(entry);
      else throw error;
    }
  }
  const listed = new Set(live.map(([entry]) => keyOf(entry)));
  for (const [key, result] of results) {
    const [entry] =
      (result.outcome === 'fail' &&
        !listed.has(key) &&
        live.find(([one, again]) => isMetElsewhere(one, again, result))) ||
      [];
    if (entry) results.set(key, { ...result, known: entry.reason });
  }
  return { results: [...results.values()], stale, stopped };
}

export function staleProblem(stale: readonly BaselineEntry[]): string {
  const names = stale.map(({ property, subject }) => `${property} on ${subject}`);
  return `Stale baseline entries, whose stored input no longer fails or cannot be run: ${someOf(names, 5)}. Delete them, or run again with --write-baseline.`;
}

/** The entries that make a run pass: the old ones that still hold, and one for each new failure. */
export function updatedEntries(
  entries: readonly BaselineEntry[],
  { results, stale }: Comparison,
): BaselineEntry[] {
  const updated = new Map(
    entries.filter((entry) => !stale.includes(entry)).map((entry) => [keyOf(entry), entry]),
  );
  for (const result of results) {
    if (result.outcome !== 'fail' || result.known !== undefined) continue;
    const { property, subject, cause, counterexample } = result;
    const earlier = entries.find((entry) => keyOf(entry) === keyOf(result) && isWithin(entry.cause, cause));
    const reason = earlier?.reason ?? cause ?? result.reason ?? 'it fails';
    updated.set(keyOf(result), { property, subject, cause, reason, input: counterexample?.input });
  }
  return [...updated.values()];
}
