// The laws of a table of taps. `checkTables` judges a library's and a file's tables by them; here they run on
// correct tables in every customary form, where none may raise an alarm. A stored counterexample is such an input.
import * as fc from 'fast-check';
import {
  definedMoments,
  isOrthogonalName,
  storedUnitaryBank,
  storedWavelet,
  withSynthesis,
} from '../../generators/tables.js';
import { constructAlpay } from '../../src/alpay/construct.js';
import { diagnoseDocument } from '../../src/diagnosis/documents.js';
import type { LawName } from '../../src/diagnosis/diagnose.js';
import type { BankDocument, RealizationDocument, WaveletClaims } from '../../src/documents.js';
import { exactly } from '../../src/verdict/residual.js';
import { type Property, theorem } from '../property.js';
import { alpay, steffen } from '../sources.js';

export interface TableCase {
  claims: WaveletClaims;
  bank?: BankDocument;
  realization?: RealizationDocument;
  roundoff?: number;
}

/** The table as an implementation keeps it. The reference keeps what it is given. */
const keepTable = (table: BankDocument | RealizationDocument) => table;

interface LawDefinition {
  source: string;
  statement: string;
  generator?: fc.Arbitrary<TableCase>;
  examples?: TableCase[];
}

const law = (name: LawName, definition: LawDefinition): Property<{ keepTable: typeof keepTable }> => ({
  ...theorem({
    id: `filter.${name}`,
    ...definition,
    cost: 5,
    subject: { keepTable },
    async measure({ claims, bank, realization, roundoff }: TableCase, { keepTable }) {
      const { laws } = diagnoseDocument(
        await keepTable((bank ?? realization) as BankDocument),
        claims,
        roundoff,
      );
      const evidence = laws['well-formed'] ?? laws[name];
      return typeof evidence === 'object'
        ? evidence
        : exactly('the law applies to the table', name === 'well-formed', true);
    },
  }),
  kind: 'law',
});

const orthogonal = { orthogonal: true };
const orthonormalWavelets = storedWavelet(isOrthogonalName).map(({ bank }) => ({ claims: orthogonal, bank }));
const unitaryBanks = fc.oneof(
  orthonormalWavelets,
  storedUnitaryBank().map((bank) => ({ claims: orthogonal, bank })),
);
const dualBanks = storedWavelet().map(({ bank }) => ({
  claims: { biorthogonal: true },
  bank: withSynthesis(bank),
}));
const anyBanks = fc.oneof(unitaryBanks, dualBanks);

export const tableProperties: Property[] = [
  law('well-formed', {
    source: 'spec/bank.schema.json',
    statement:
      'Every tap is a finite number, no filter is zero, and synthesis has as many filters as analysis.',
    generator: anyBanks,
  }),
  law('orthonormality', {
    source: steffen('(8)'),
    statement: 'The filters of a unitary bank are orthonormal under shifts by the dilation.',
    generator: unitaryBanks,
  }),
  law('biorthogonality', {
    source: steffen('Fact 1'),
    statement:
      'Each synthesis filter is dual to its own analysis filter and orthogonal to the others, under shifts by the dilation.',
    generator: dualBanks,
  }),
  law('sum', {
    source: steffen('(16)'),
    statement: 'The taps of a low-pass of M bands sum to sqrt M, or by other customs to 1 or M.',
    generator: anyBanks,
  }),
  law('low-pass', {
    source: steffen('Theorem 1'),
    statement: 'The first filter has the same sum in every phase, and every other filter sums to 0.',
    generator: anyBanks,
  }),
  law('basis', {
    source: steffen('Theorem 4'),
    statement: 'A bank that is called orthogonal gives an orthonormal basis, and not a tight frame only.',
    generator: orthonormalWavelets,
  }),
  law('moments', {
    source: steffen('Theorem 1'),
    statement: 'The wavelets of each side have exactly as many vanishing moments as are declared.',
    generator: storedWavelet().map(({ name, bank }) => {
      const [vanishingMoments, synthesisVanishingMoments] = definedMoments(name);
      return { claims: { vanishingMoments, synthesisVanishingMoments }, bank };
    }),
  }),
  law('reference', {
    source: 'The catalogue, solved from the equations that define each wavelet',
    statement: 'A table that bears the name of a wavelet has its taps, in some scale, order and padding.',
    generator: storedWavelet().map(({ name, bank }) => ({ claims: { is: name }, bank })),
  }),
  law('stability', {
    source: alpay('Theorem 4.2'),
    statement: 'Every pole of a rational bank or a realization lies inside the unit circle.',
    generator: fc
      .tuple(fc.integer({ min: 2, max: 4 }), fc.integer({ min: 1, max: 99 }))
      .map(([bands, percent]) => {
        const vector = Array.from({ length: bands }, (_, k) => k + 1);
        return { claims: {}, bank: constructAlpay({ bands, factors: [{ vector, pole: percent / 100 }] }) };
      }),
  }),
];
