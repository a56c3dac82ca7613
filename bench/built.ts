import { pathToFileURL } from 'node:url';
import { packageFile } from '../readers/package-files.js';

/** A module from dist/. The built files are what users run; a loader's transform of the sources is slower. */
export const built = <Module>(path: string): Promise<Module> =>
  import(pathToFileURL(packageFile(`dist/${path}.js`)).href) as Promise<Module>;
