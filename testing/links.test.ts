import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { packageFile } from '../readers/package-files.js';

const pagesIn = (folder) =>
  readdirSync(packageFile(folder))
    .filter((name) => name.endsWith('.md'))
    .map((name) => join(folder, name));
const read = (page) => readFileSync(packageFile(page), 'utf8');
const anchors = (page) =>
  [...read(page).matchAll(/^#+ (.*)$/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

const links = (page) =>
  [
    ...read(page)
      .replace(/^```[^]*?^```|`[^`\n]*`/gm, '')
      .matchAll(/\]\((?!https?:)([^)#\s]*)#?([^)\s]*)\)/g),
  ].map(([, path, anchor]) => ({
    target: path ? join(dirname(page), path) : page,
    anchor,
  }));

test.for([...pagesIn('.'), ...pagesIn('docs'), ...pagesIn('spec')])(
  'every link in %s leads somewhere',
  (page) => {
    const broken = links(page).filter(
      ({ target, anchor }) =>
        !existsSync(packageFile(target)) || (anchor && !anchors(target).includes(anchor)),
    );
    expect(broken).toEqual([]);
  },
);

test('the index lists every other page of the manual', () => {
  const listed = ['docs/README.md', ...links('docs/README.md').map(({ target }) => target)];
  expect(listed).toEqual(expect.arrayContaining(pagesIn('docs')));
});
