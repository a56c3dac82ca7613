import { test } from 'vitest';
import { runPage } from './pages.js';

test("the README's examples print what it shows", () => runPage('README.md'));
