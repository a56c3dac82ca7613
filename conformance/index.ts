// Checking libraries, tables and reports from code. Every name here is a permanent promise.
export type { InProcessLibrary } from '../properties/laws/library.js';
export { type CheckOutcome, checks } from '../properties/matchers/checks.js';
export { checkTables, type TableOptions } from '../properties/tables/check-tables.js';
export type { Report, Result, Subject } from '../src/documents.js';
export { checkFiles, type CheckFilesOptions } from './check/check.js';
export type { DiffReport } from './diff/documents.js';
export { diff, type DiffOptions } from './diff/implementations.js';
export { diffReports } from './diff/reports.js';
export { renderBadge } from '../reports/badge.js';
export { renderHtml } from '../reports/html/report.js';
export { renderJunit } from '../reports/junit.js';
export { renderMarkdown } from '../reports/markdown.js';
export { readReport } from '../reports/read.js';
export { renderText } from '../reports/text.js';
export type { RunOptions as CheckLibraryOptions } from './run/options.js';
export { run as checkLibrary } from './run/run.js';
export { verify, type VerifyOptions } from './verify/verify.js';
