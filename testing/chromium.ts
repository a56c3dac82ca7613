import { chromium, type Page } from 'playwright-core';
import type { TestContext } from 'vitest';
import { runProgram } from './cli.js';
import { requires } from './requires.js';

/** The browser must not call home. */
const FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

export interface BrowserPage {
  page: Page;
  /** Uncaught errors, console errors, and requests for anything but a local file. Those are never sent. */
  problems: string[];
}

/** A blank page in the installed Chromium, which is closed when the test ends. */
export async function chromiumPage(context: TestContext): Promise<BrowserPage> {
  const found = await runProgram('sh', ['-c', 'command -v "$0"', requires(context, 'chromium')]);
  const browser = await chromium.launch({ executablePath: found.stdout.trim(), args: FLAGS });
  context.onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const problems: string[] = [];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
  await page.route(
    ({ protocol }) => protocol !== 'file:',
    (route) => {
      problems.push(`a request for ${route.request().url()}`);
      return route.abort();
    },
  );
  return { page, problems };
}
