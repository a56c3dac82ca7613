import { test } from 'vitest';
import { runPage } from './pages.js';
import { requires } from './requires.js';

test("the README's examples print what it shows", async (context) => {
  requires(context, 'pywt');
  await runPage('README.md');
});

test("verify.md's examples print what it shows", () => runPage('docs/verify.md'));
