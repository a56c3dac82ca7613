// Regenerates docs/images/report.png: `npx tsx scripts/report-image.ts`. Needs Chromium on PATH,
// or its command in WAVECHECK_CHROMIUM.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { checkFiles } from '../conformance/check/check.js';
import { packageFile } from '../readers/package-files.js';
import { renderHtml } from '../reports/html/report.js';

const LARGEST_IMAGE = 200_000;

const image = packageFile('docs/images/report.png');
const folder = mkdtempSync(join(tmpdir(), 'wavecheck-'));
try {
  const page = join(folder, 'report.html');
  process.chdir(packageFile('conformance/check/fixtures'));
  writeFileSync(page, renderHtml(await checkFiles(['one-digit-wrong.txt'])));
  execFileSync(
    process.env.WAVECHECK_CHROMIUM ?? 'chromium',
    [
      ...'--headless --hide-scrollbars --disable-gpu --disable-lcd-text --disable-quic --no-first-run'.split(
        ' ',
      ),
      ...'--disable-background-networking --disable-component-update --disable-sync'.split(' '),
      // Chromium does not start as root with its sandbox on.
      ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
      `--user-data-dir=${join(folder, 'profile')}`,
      '--window-size=1120,1110',
      `--screenshot=${image}`,
      pathToFileURL(page).href,
    ],
    { stdio: 'pipe' },
  );
} finally {
  rmSync(folder, { recursive: true, force: true });
}
if (statSync(image).size > LARGEST_IMAGE) throw new Error(`${image} is larger than ${LARGEST_IMAGE} bytes.`);
