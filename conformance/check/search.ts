// The files of a folder that may hold filters. What git ignores is passed over.
import ignore, { type Ignore } from 'ignore';
import { closeSync, existsSync, openSync, readdirSync, readFileSync, readSync, statSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { fileError } from '../../readers/files.js';
import { languageNamed } from '../../readers/syntax/languages.js';

const DATA = /^(txt|dat|csv|tsv|json|ya?ml|toml|md|tex|ipynb|inc|npy|npz|mat|xlsx|xlsm|mem|hex|coe|mif)$/;
const NEVER = /^(\.git|\.hg|\.svn|node_modules)$/;

interface Rules {
  folder: string;
  patterns: Ignore;
}

function rulesIn(folder: string, file = '.gitignore'): Rules[] {
  const path = join(folder, file);
  try {
    return statSync(path).isFile()
      ? [{ folder, patterns: ignore({ ignorecase: false }).add(readFileSync(path, 'utf8')) }]
      : [];
  } catch {
    return [];
  }
}

/** The rules of the folders above, up to the root of the repository if there is one. */
function inherited(folder: string): Rules[] {
  const above: string[] = [];
  for (let own = folder; !existsSync(join(own, '.git')); above.unshift((own = dirname(own))))
    if (dirname(own) === own) return [];
  return [...rulesIn(above[0] ?? folder, '.git/info/exclude'), ...above.flatMap((own) => rulesIn(own))];
}

/** The deepest rule that speaks of a path decides. */
function isIgnored(path: string, isFolder: boolean, rules: readonly Rules[]): boolean {
  for (const { folder, patterns } of rules.toReversed()) {
    const own = relative(folder, path).replaceAll(sep, '/') + (isFolder ? '/' : '');
    const { ignored, unignored } = ignore.isPathValid(own)
      ? patterns.test(own)
      : { ignored: false, unignored: false };
    if (ignored || unignored) return ignored;
  }
  return false;
}

/** A report of an earlier check holds the very banks that it reports on. */
function isOwnReport(path: string): boolean {
  if (!/\.(json|md)$/i.test(path)) return false;
  try {
    const [descriptor, head] = [openSync(path, 'r'), Buffer.alloc(200)];
    try {
      return /^\{\s*"format": ?"wavecheck-|^#+ .{0,12}wavecheck check/.test(
        head.toString('utf8', 0, readSync(descriptor, head)),
      );
    } finally {
      closeSync(descriptor);
    }
  } catch {
    return false;
  }
}

/** In the order of their names. Links are not followed. `onError` hears of a folder that cannot be listed. */
export function filesUnder(root: string, onError: (error: Error) => void = () => {}): string[] {
  const files: string[] = [];
  const walk = (folder: string, outer: readonly Rules[]): void => {
    const whole = resolve(folder);
    const rules = [...outer, ...rulesIn(whole)];
    let entries;
    try {
      entries = readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
    } catch (error) {
      return onError(fileError('read', folder, error));
    }
    for (const entry of entries) {
      const extension = /\.(\w+)$/.exec(entry.name)?.[1].toLowerCase() ?? '';
      const isWanted = entry.isDirectory()
        ? !NEVER.test(entry.name)
        : entry.isFile() && (DATA.test(extension) || languageNamed(extension));
      if (!isWanted || isIgnored(join(whole, entry.name), entry.isDirectory(), rules)) continue;
      const path = join(folder, entry.name);
      if (entry.isDirectory()) walk(path, rules);
      else if (!isOwnReport(path)) files.push(path);
    }
  };
  // A folder that is named although it is ignored is meant, with all that it holds.
  const rules = inherited(resolve(root));
  walk(root, isIgnored(resolve(root), true, rules) ? [] : rules);
  return files;
}
