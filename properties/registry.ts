import picomatch from 'picomatch';
import { WavecheckError } from '../src/errors.js';
import { acrossProperties } from './across/index.js';
import { alpayProperties } from './alpay/index.js';
import { charinaProperties } from './charina/index.js';
import { lawProperties } from './laws/index.js';
import { mansourProperties } from './mansour/index.js';
import type { Property } from './property.js';
import { functionProperties } from './steffen/functions/index.js';
import { steffenProperties } from './steffen/index.js';
import { regularProperties } from './steffen/regular/index.js';
import { tableProperties } from './tables/index.js';

/** Every property. */
export const registry: readonly Property[] = [
  ...alpayProperties,
  ...steffenProperties,
  ...regularProperties,
  ...functionProperties,
  ...charinaProperties,
  ...mansourProperties,
  ...acrossProperties,
  ...tableProperties,
  ...lawProperties,
];

/** The ids that share the most three-letter pieces with the text. */
function nearestIds(text: string): string[] {
  const pieces = Array.from(text.toLowerCase(), (_, i) => text.toLowerCase().slice(i, i + 3)).slice(0, -2);
  return registry
    .map(({ id }) => ({ id, shared: pieces.filter((piece) => id.includes(piece)).length }))
    .filter(({ shared }) => shared > 0 && shared >= pieces.length / 2)
    .sort((a, b) => b.shared - a.shared || a.id.length - b.id.length)
    .slice(0, 3)
    .map(({ id }) => id);
}

function unknownProperty(text: string): WavecheckError {
  const near = nearestIds(text);
  const hint = near.length > 0 ? ` Did you mean ${near.join(' or ')}?` : '';
  return new WavecheckError(
    `no property matches ${JSON.stringify(text)}.${hint} \`wavecheck list\` shows every id.`,
  );
}

/** The property with this id. Throws for one that is not in the registry. */
export function findProperty(id: string): Property {
  const property = registry.find((entry) => entry.id === id);
  if (!property) throw unknownProperty(id);
  return property;
}

/** The properties that match any of the ids or globs, in registry order; all of them for an empty list. */
export function selectProperties(patterns: readonly string[]): Property[] {
  if (patterns.length === 0) return [...registry];
  const matchers = patterns.map((pattern) => {
    const matches = pattern === '' ? () => false : picomatch(pattern);
    if (!registry.some(({ id }) => matches(id))) throw unknownProperty(pattern);
    return matches;
  });
  return registry.filter(({ id }) => matchers.some((matches) => matches(id)));
}
