// The lists of samples inside a request or a result, wherever they lie.

const HOLDERS = new Set([
  'signal',
  'image',
  'bands',
  'array',
  'input',
  'concurrent',
  'data',
  'imag',
  're',
  'im',
]);

export type Samples = string | ArrayLike<number | string>;

/** A string in a list is one packed list, unless it spells a number that is not finite. */
function isSamples(value: unknown): value is Samples {
  if (!Array.isArray(value)) return typeof value === 'string' || ArrayBuffer.isView(value);
  return typeof value[0] === 'string' ? /^(NaN|-?Infinity)$/.test(value[0]) : typeof value[0] !== 'object';
}

export function mapSamples(fields: object, change: (samples: Samples) => unknown): object {
  const inside = (value: unknown): unknown => {
    if (isSamples(value)) return change(value);
    if (typeof value !== 'object' || value === null) return value;
    return Array.isArray(value) ? value.map(inside) : mapSamples(value, change);
  };
  const changed: Record<string, unknown> = {};
  for (const [key, value] of Object.entries(fields))
    if (value !== undefined) changed[key] = HOLDERS.has(key) ? inside(value) : value;
  return changed;
}
