import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { packageFile } from '../../readers/package-files.js';
import { chromiumPage } from '../../testing/chromium.js';
import { scratchFolder, wavecheck } from '../../testing/cli.js';
import { ODD_NAME, reportNamed } from '../../testing/reports.js';

/** The largest contrast ratio is 21; WCAG asks 4.5 of text. Runs in the page. */
function lowestContrast() {
  const luminance = (colour) =>
    colour
      .match(/[\d.]+/g)
      .slice(0, 3)
      .map((value) => ((value / 255 + 0.055) / 1.055) ** 2.4)
      .reduce((total, value, i) => total + value * [0.2126, 0.7152, 0.0722][i], 0.05);
  const ground = (element) => {
    const { backgroundColor } = getComputedStyle(element);
    return backgroundColor === 'rgba(0, 0, 0, 0)' ? ground(element.parentElement) : backgroundColor;
  };
  const ratios = [...document.querySelectorAll('.pill, .soft, td, th, mark, dt, small, p')].map((element) => {
    const ratio = luminance(getComputedStyle(element).color) / luminance(ground(element));
    return Math.max(ratio, 1 / ratio);
  });
  return Math.min(...ratios);
}

test('real reports load nothing, keep names as text, and fit a phone', async (context) => {
  const { page, problems } = await chromiumPage(context);
  const cwd = scratchFolder();
  const open = (name) => page.goto(pathToFileURL(join(cwd, name)).href);
  const samples = packageFile('conformance/check/fixtures');
  const longName = `${ODD_NAME}${'W'.repeat(200)}`;
  writeFileSync(join(cwd, 'stored.json'), JSON.stringify(reportNamed(longName)));
  const commands = {
    check: [
      'check',
      ...readdirSync(samples)
        .filter((name) => name.endsWith('.txt'))
        .map((name) => join(samples, name)),
    ],
    run: ['run', 'discrete-wavelets', '--wavelets', 'db1,db2,db3,db4', '--seed', '1', '--workers', '1'],
    verify: ['verify', 'alpay.unitarity', 'steffen.sum-rules', '--runs', '2', '--workers', '1'],
    odd: ['report', 'stored.json'],
    compared: ['report', 'run.json', 'odd.json', 'check.json'],
  };
  const requests = [];
  page.on('request', (request) => requests.push(request.url().split('/').at(-1)));

  for (const [name, command] of Object.entries(commands)) {
    const files = ['--html', `${name}.html`, '--report', `${name}.json`, '--badge', `${name}.svg`];
    expect((await wavecheck([...command, ...files], { cwd })).stderr).toBe('');
    const { verdict } = JSON.parse(readFileSync(join(cwd, `${name}.json`), 'utf8'));
    await page.setViewportSize({ width: 375, height: 700 });
    await open(`${name}.html`);
    expect(await page.locator('header .pill').first().innerText()).toContain(verdict);
    await page.evaluate(() =>
      document.querySelectorAll('details').forEach((element) => (element.open = true)),
    );
    expect(await page.evaluate(() => document.documentElement.scrollWidth), name).toBe(375);
    expect(await page.locator('script, img, #odd').count()).toBe(0);
    const grounds = new Set();
    for (const colorScheme of ['light', 'dark']) {
      await page.emulateMedia({ colorScheme });
      expect(await page.evaluate(lowestContrast), `${name}, ${colorScheme}`).toBeGreaterThan(4.5);
      grounds.add(await page.evaluate(() => getComputedStyle(document.body).backgroundColor));
    }
    expect(grounds.size).toBe(2);
  }
  expect(requests).toEqual(Object.keys(commands).map((name) => `${name}.html`));

  await open('odd.svg');
  expect(await page.title()).toContain(longName);
  await open('odd.html');
  expect(await page.locator('h1').textContent()).toBe(`${longName} ${longName}`);

  // A link opens the card that it points into, with no script.
  await open('run.html');
  const plot = page.locator('#subject-1 figure > svg').first();
  expect(await plot.isVisible()).toBe(false);
  await page.locator('.matrix a[href="#subject-1"]').click();
  await plot.waitFor({ state: 'visible' });
  expect(problems).toEqual([]);

  // Were markup ever to get through, the policy would still keep it from running.
  const tampered = readFileSync(join(cwd, 'odd.html'), 'utf8').replace(
    '<main>',
    '<script>document.title = "ran"</script><main>',
  );
  writeFileSync(join(cwd, 'tampered.html'), tampered);
  await open('tampered.html');
  expect(await page.title()).not.toBe('ran');
  await expect.poll(() => problems.join()).toMatch(/Content Security Policy/);
});
