/** A seed for a run that was given none. */
export const freshSeed = (): number => Math.floor(Math.random() * 2 ** 31);

/** A seed that depends only on its arguments (FNV-1a), so a case does not depend on what else is run. */
export function deriveSeed(seed: number, ...names: (string | number)[]): number {
  const text = [seed, ...names].join('\n');
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  return hash ^ (hash >>> 13);
}
