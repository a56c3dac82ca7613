// A report of `check` as SARIF 2.1.0, which code-scanning services read. Each filter that does not pass is one result.
import { createHash } from 'node:crypto';
import { isAbsolute, relative, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { VERSION } from '../readers/package-files.js';
import { groupBy } from '../src/arrays.js';
import type { FileLocation, Report } from '../src/documents.js';
import { findingNotes } from './file-findings.js';

const STATEMENTS: Record<string, string> = {
  'filter.well-formed': 'Every tap is finite, and no filter is zero.',
  'filter.orthonormality': 'The filters are orthonormal under shifts by the number of bands.',
  'filter.biorthogonality': 'Synthesis undoes analysis.',
  'filter.sum': 'The low-pass has a customary sum.',
  'filter.low-pass': 'The first filter is a low-pass, and the others sum to 0.',
  'filter.basis': 'The wavelets are a basis, and not a tight frame only.',
  'filter.moments': 'The wavelets have the expected vanishing moments.',
  'filter.reference': 'The taps are those of the expected wavelet.',
  'filter.stability': 'The poles are inside the unit circle.',
};

/** Services match a path against the root of the repository, so one under the current folder is relative to it. */
function uriOf(file: string): string {
  const path = relative('.', file);
  return isAbsolute(path) || path.split(sep)[0] === '..'
    ? pathToFileURL(file).href
    : path
        .split(sep)
        .map((part) => encodeURIComponent(Buffer.from(part).toString()))
        .join('/');
}

const locationOf = ({ file, line = 1, column = 1, array }: FileLocation) => ({
  physicalLocation: {
    artifactLocation: { uri: uriOf(file) },
    region: { startLine: line, startColumn: column },
  },
  ...(array && { logicalLocations: [{ name: array, kind: 'variable' }] }),
});

/** Braces mark a placeholder in a message, and square brackets a link. */
const message = (text: string) => ({ text: text.replace(/[{}]/g, '$&$&').replace(/\](?=\()/g, '] ') });

export function sarifOf({ subjects, results, problems = [], notes = [] }: Report): object {
  const laws = groupBy(results, ({ subject }) => subject);
  const ids = [...new Set(results.map(({ property }) => property))];
  const findings = subjects.flatMap((subject) => {
    const { name, verdict, location } = subject;
    const law = laws.get(name)?.find(({ outcome }) => outcome === verdict);
    if (verdict === 'pass' || !law) return [];
    const words = findingNotes(subject).join(' ') || (law.reason ?? verdict);
    return {
      ruleId: law.property,
      ruleIndex: ids.indexOf(law.property),
      level: verdict === 'fail' ? 'error' : 'warning',
      message: message(location?.array ? `${location.array}: ${words}` : words),
      locations: location ? [locationOf(location)] : [],
      partialFingerprints: { 'subject/v1': createHash('sha256').update(name).digest('hex').slice(0, 32) },
    };
  });
  const notifications = [
    ...problems.map((text) => ({ level: 'error', message: message(text) })),
    ...notes.map((text) => ({ level: 'note', message: message(text) })),
  ];
  const rules = ids.map((id) => ({
    id,
    shortDescription: { text: STATEMENTS[id] ?? id },
    help: { text: STATEMENTS[id] ?? id },
  }));
  return {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: { driver: { name: 'wavecheck', version: VERSION, rules } },
        columnKind: 'utf16CodeUnits',
        invocations: [
          { executionSuccessful: problems.length === 0, toolExecutionNotifications: notifications },
        ],
        results: findings,
      },
    ],
  };
}
