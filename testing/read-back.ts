import { expect } from 'vitest';
import { design } from '../conformance/design/design.js';
import type { DesignFlags } from '../conformance/design/flags.js';
import type { Subject } from '../src/documents.js';
import { checkText } from './reading.js';

const FILES = [
  ['columns', 'bank.txt'],
  ['c', 'bank.h'],
  ['python', 'bank.py'],
  ['matlab', 'bank.m'],
] as const;

const outlineOf = ({ verdict, measured }: Subject) => [
  verdict,
  measured?.dilation,
  measured?.multiplicity,
  measured?.mcmillanDegree,
];

/** Every format of `design` gives one subject, like that of its JSON document, which is returned. */
export async function expectReadBack(family: string, flags: DesignFlags): Promise<Subject> {
  const [subject] = (await checkText(design(family, flags), 'bank.json')).subjects;
  for (const [format, name] of FILES) {
    const { subjects } = await checkText(design(family, { ...flags, format }), name);
    expect(subjects.map(outlineOf), `${format} of ${JSON.stringify(flags)}`).toEqual([outlineOf(subject)]);
  }
  return subject;
}
