// The seeded properties of the readers. The quick tests run a share of the cases, and the slow tests all.
import fc from 'fast-check';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { readCoefficients } from '../readers/read.js';
import type { Reading } from '../readers/reading.js';
import { WavecheckError } from '../src/errors.js';
import { readString } from './reading.js';
import { printedTaps, WRITERS } from './written-filters.js';

const texts = (taps: readonly { text: string }[]) => taps.map(({ text }) => text);
const listsOf = ({ arrays }: Reading) => arrays.filter(({ values }) => values.length > 1);

/** A refusal gives undefined. Any other error is a crash. */
const orRefusal = (reading: Promise<Reading>) =>
  reading.catch((error) => {
    if (!(error instanceof WavecheckError)) throw error;
    return undefined;
  });

const savings = fc.record({
  lineEnd: fc.constantFrom('\n', '\r\n', '\r'),
  minus: fc.constantFrom('-', '−', '–'),
  encoding: fc.constantFrom<BufferEncoding>('utf8', 'utf16le'),
  mark: fc.constantFrom('', '\ufeff'),
  isNamed: fc.boolean(),
});

interface Change {
  place: number;
  removed: number;
  added: string;
}

const edits = fc.array(
  fc.record({
    place: fc.nat(),
    removed: fc.oneof(fc.nat(3), fc.nat(400)),
    added: fc.oneof(
      fc.constantFrom(
        '',
        ...'()[]{},;:=-+*/\\^\'"#%&|$.\n\t 0e',
        '...',
        '[]',
        '()',
        'end',
        'for ',
        'if ',
        '1e999',
        'sqrt',
      ),
      fc.string({ unit: 'binary', maxLength: 3 }),
    ),
  }),
  { minLength: 1, maxLength: 4 },
);

async function expectNoCrash(original: Buffer, changes: Change[], name: string) {
  const bytes = changes.reduce((own, { place, removed, added }) => {
    const at = place % (own.length + 1);
    return Buffer.concat([own.subarray(0, at), Buffer.from(added), own.subarray(at + removed)]);
  }, original);
  for (const { shape, values, steps = values } of (await orRefusal(readCoefficients(bytes, name)))?.arrays ??
    []) {
    expect([shape.reduce((a, b) => a * b, 1), steps.length]).toEqual([values.length, values.length]);
    expect(values.every((value) => typeof value === 'number')).toBe(true);
  }
}

export function describeReaders(share: number): void {
  const holds = <T>(property: fc.IAsyncProperty<T>, cases: number) =>
    fc.assert(property, { seed: 1993, numRuns: Math.ceil(share * cases) });

  describe.each(Object.entries(WRITERS))('%s', (name, write) => {
    it('gives back each tap and its precision, however it is saved', () =>
      holds(
        fc.asyncProperty(printedTaps, savings, async (taps, { lineEnd, minus, encoding, mark, isNamed }) => {
          const text =
            mark + write(texts(taps).map((tap) => tap.replace(/^-/, minus))).replaceAll('\n', lineEnd);
          const reading = await readCoefficients(
            Buffer.from(text, encoding),
            isNamed ? name : 'standard input',
          );
          expect(listsOf(reading)).toMatchObject([
            { values: texts(taps).map(Number), steps: taps.map(({ step }) => step) },
          ]);
        }),
        25,
      ));

    it('is refused when a stray character falls into one number', () =>
      holds(
        fc.asyncProperty(
          printedTaps,
          fc.nat(),
          fc.constantFrom('O', 'l', 'x', '.', '?', '@', 'é'),
          async (taps, place, slip) => {
            const slipped = texts(taps).map((tap, n) =>
              n === place % taps.length ? tap.replace(/\.\d\d/, `$&${slip}`) : tap,
            );
            // A program may be delivered with no array, for what is said of its numbers.
            const reading = await orRefusal(readString(write(slipped), name));
            expect(reading && [listsOf(reading), Boolean(reading.unread)]).toEqual(reading && [[], true]);
          },
        ),
        15,
      ));
  });

  it('mangled text gives a sound reading or a message', () =>
    holds(
      fc.asyncProperty(fc.constantFrom(...Object.keys(WRITERS)), printedTaps, edits, (name, taps, changes) =>
        expectNoCrash(Buffer.from(WRITERS[name](texts(taps.slice(0, 5)))), changes, name),
      ),
      600,
    ));

  it('a mangled fixture gives a sound reading or a message', () => {
    const folder = new URL('../readers/fixtures/', import.meta.url);
    const files = new Map(readdirSync(folder).map((name) => [name, readFileSync(new URL(name, folder))]));
    const inPlace = edits.map((changes) =>
      changes.map((change) => ({ ...change, removed: Buffer.byteLength(change.added) })),
    );
    return holds(
      fc.asyncProperty(
        fc.constantFrom(...[...files.keys()].sort()),
        fc.oneof(edits, inPlace),
        (name, changes) => expectNoCrash(files.get(name) as Buffer, changes, name),
      ),
      400,
    );
  });
}
