// Joins the declarations of all commands into one CommonJS file, as Node takes longer to load two dozen ES modules than
// `--help` may. What a command imports when it runs stays where it is.
import { build } from 'esbuild';
import { join, relative, sep } from 'node:path';

const FOLDER = 'dist/cli';

/** @type {import('esbuild').Plugin} */
const leaveWork = {
  name: 'leave-work',
  setup({ onResolve }) {
    onResolve({ filter: /^\./ }, ({ kind, path, resolveDir }) => {
      const from = relative(FOLDER, join(resolveDir, path)).replaceAll(sep, '/');
      if (kind === 'dynamic-import') return { path: `./${from}`, external: true };
      const text =
        'A second copy of the error classes would defeat instanceof. Import them when the command runs.';
      return path.endsWith('/errors.js') ? { errors: [{ text }] } : undefined;
    });
  },
};

await build({
  entryPoints: [`${FOLDER}/main.js`],
  outfile: `${FOLDER}/wavecheck.cjs`,
  bundle: true,
  platform: 'node',
  target: 'node20',
  packages: 'external',
  // Only `createRequire` is given this, and it takes a path as well.
  define: { 'import.meta.url': '__filename' },
  plugins: [leaveWork],
  logLevel: 'warning',
});
