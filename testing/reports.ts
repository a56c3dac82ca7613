import { SaxesParser } from 'saxes';
import { buildReport } from '../reports/build.js';
import { twoBandBank } from '../src/banks/two-band.js';
import type { Report } from '../src/documents.js';

/** Text that would act if a page took it as markup. */
export const ODD_NAME = `"'></title></style></svg><script>console.error(1)</script><img id=odd src=odd.png>&amp;]]>`;

/** A failed report with the text in every field that holds any. */
export function reportNamed(text: string): Report {
  const counterexample = {
    input: { [text]: text },
    expected: { [text]: 1, b: 2 },
    actual: { [text]: 3, b: 2 },
    reproduce: text,
  };
  const failure = {
    property: `${text}.a`,
    outcome: 'fail',
    cases: 1,
    reason: text,
    cause: `${text}.`,
    counterexample,
  } as const;
  const measured = { identifiedAs: `${text}?`, precision: text };
  return buildReport({
    command: text,
    implementation: { name: text, version: text },
    notes: [text],
    problems: [text],
    results: [
      { ...failure, subject: text },
      { ...failure, subject: `${text}2`, known: text },
      { property: `${text}.b`, subject: text, outcome: 'unsupported', cases: 0, reason: text },
    ],
    subjects: [{ name: text, measured, notes: [text], bank: twoBandBank([1, 1]) }],
  });
}

export interface Outline {
  /** Each element as its name and those of its attributes. */
  elements: string[];
  ids: string[];
  links: string[];
  text: string;
}

/** Parses a page or a badge strictly, as XML. Only the doctype and the void elements of a page need mending for that. */
export function outlineOf(source: string): Outline {
  const outline: Outline = { elements: [], ids: [], links: [], text: '' };
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => {
    outline.elements.push([name, ...Object.keys(attributes)].join(' '));
    if (attributes.id) outline.ids.push(attributes.id);
    if (attributes.href) outline.links.push(attributes.href);
  });
  parser.on('text', (text) => (outline.text += `${text}\n`));
  const xml = source
    .replace('<!doctype html>', '')
    .replace(/(<meta [^>]*)>/g, '$1/>')
    .replaceAll(' open>', ' open="">');
  parser.write(xml).close();
  return outline;
}
