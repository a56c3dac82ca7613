/**
 * `compute`, keeping its last `capacity` results by the JSON of the arguments. Callers share a result, so they
 * must not modify it.
 */
export function remember<Arguments extends unknown[], Result>(
  capacity: number,
  compute: (...parameters: Arguments) => Result,
): (...parameters: Arguments) => Result {
  const kept = new Map<string, Result>();
  return (...parameters) => {
    const key = JSON.stringify(parameters);
    if (!kept.has(key)) kept.set(key, compute(...parameters));
    const result = kept.get(key) as Result;
    if (kept.size > capacity) kept.delete(kept.keys().next().value as string);
    return result;
  };
}
