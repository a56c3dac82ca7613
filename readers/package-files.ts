import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

const require = createRequire(import.meta.url);

/** The path of a file that ships with the package, from the sources and from dist/ alike. */
export const packageFile = (...parts: string[]): string =>
  join(dirname(require.resolve('wavecheck/package.json')), ...parts);

export const VERSION = (require('wavecheck/package.json') as { version: string }).version;
