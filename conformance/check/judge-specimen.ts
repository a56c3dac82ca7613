import { reportFindings, type TableReport } from '../../properties/tables/results.js';
import type { Place } from '../../readers/reading.js';
import { describe } from '../../src/diagnosis/describe.js';
import { diagnose, type Findings, malformation } from '../../src/diagnosis/diagnose.js';
import { diagnoseOther, isTable } from '../../src/diagnosis/documents.js';
import { holdsNoFilter } from '../../src/diagnosis/parts.js';
import {
  BIORTHOGONAL,
  impliedClaims,
  ORTHOGONAL,
  SUPPORT,
  supportFor,
} from '../../src/diagnosis/plausible.js';
import { demandsOf, misfitOf, soundnessOf } from '../../src/diagnosis/soundness.js';
import { bankOf, filtersOf, mapFilters, type Table } from '../../src/diagnosis/table.js';
import type { WaveletClaims } from '../../src/documents.js';
import { holds } from '../../src/verdict/judge.js';
import { factWords } from './facts.js';
import { withWrongConstant } from './lifting.js';
import type { CheckOptions, Expectation } from './options.js';
import { misnamed, paddedDigits, possibleSwap } from './remarks.js';
import { errorLookup, type Specimen } from './specimen.js';

/** What a table is held to: what the user expects, or else what it appears to be. */
export function claimsFor(
  { table, implied }: Specimen & { table: Table },
  { claims }: Expectation,
): WaveletClaims {
  if (claims.orthogonal) return claims;
  if (!claims.biorthogonal) return { ...(implied ?? impliedClaims(table)), ...claims };
  // An orthonormal bank is biorthogonal too, and is its own dual.
  const isUnitary =
    !table.synthesis && (table.dilation > 2 || supportFor(table, ORTHOGONAL, false) === SUPPORT.sound);
  return isUnitary ? { ...claims, biorthogonal: undefined } : { ...BIORTHOGONAL, ...claims };
}

/** A table that was cut off, not rounded, errs toward zero by up to a whole unit. It passes once that is undone. */
function wasCutOff(table: Table, claims: WaveletClaims): boolean {
  const demands = demandsOf(table, claims);
  if (holdsNoFilter(table, demands) || !filtersOf(table).some(({ errors }) => errors.some(Boolean)))
    return false;
  const restored = mapFilters(table, (filter) => ({
    ...filter,
    taps: filter.taps.map((tap, n) => tap + Math.sign(tap) * filter.errors[n]),
    errors: filter.errors.map((error, n) => (filter.taps[n] === 0 ? 2 * error : error)),
  }));
  return misfitOf(soundnessOf(restored, demands)).verdict === 'pass';
}

function tableFindings(given: Table, claims: WaveletClaims, title?: string): Findings {
  const asGiven = diagnose(given, claims);
  const isCutOff = (asGiven.examination?.verdict ?? 'pass') !== 'pass' && wasCutOff(given, claims);
  const table = isCutOff
    ? mapFilters(given, (filter) => ({ ...filter, errors: filter.errors.map((error) => 2 * error) }))
    : given;
  const { examination, fault, laws, measured, notes, cause } = isCutOff ? diagnose(table, claims) : asGiven;
  const isSingle =
    examination?.verdict === 'imprecise' &&
    filtersOf(table).every(({ taps }) => taps.every((tap) => Math.fround(tap) === tap));
  const isUnitaryOnly =
    !fault &&
    examination?.kind === 'none' &&
    Array.isArray(laws.orthonormality) &&
    holds(laws.orthonormality);
  const remarks = [
    isUnitaryOnly && 'If no low-pass is meant, add --expect unitary.',
    isCutOff && 'Its digits fit only if they were cut off, not rounded.',
    isSingle && 'Every tap is a float32 number.',
    ...(examination
      ? [paddedDigits(examination), possibleSwap(examination, laws), misnamed(examination, title)]
      : []),
  ];
  return {
    laws,
    cause,
    measured: { ...measured, ...(examination && describe(examination)) },
    notes: [...notes, ...remarks.filter((remark) => typeof remark === 'string')],
  };
}

/** The tests for tables are those of a wavelet bank. A frame of more filters, or a bank that is only to be unitary, is none. */
function routed(specimen: Specimen, { waived }: Expectation): Specimen {
  const { table, precision } = specimen;
  if (!table || malformation(table) || (isTable(bankOf(table)) && !waived.includes('low-pass')))
    return specimen;
  return { document: bankOf(table), precision, errorOf: errorLookup(filtersOf(table)) };
}

export function judgeSpecimen(
  given: Specimen,
  name: string,
  expectation: Expectation,
  { strict, minDigits }: CheckOptions,
): TableReport & { place?: Place } {
  const specimen = routed(given, expectation);
  const claims = specimen.table ? claimsFor(specimen, expectation) : expectation.claims;
  const found = specimen.table
    ? tableFindings(specimen.table, claims, specimen.name)
    : diagnoseOther(specimen.document, specimen.errorOf, claims);
  const findings: Findings & { place?: Place } =
    specimen.table && specimen.lifting ? withWrongConstant(found, specimen.table, specimen.lifting) : found;
  const document = specimen.table ? bankOf(specimen.table) : specimen.document;
  const held = 'analysis' in document ? { bank: document } : { realization: document };
  const measured = { ...findings.measured, precision: specimen.precision };
  const laws = Object.fromEntries(
    Object.entries(findings.laws).filter(([law]) => !expectation.waived.includes(law)),
  );
  const isWellFormed = !laws['well-formed'];
  const notes = [
    ...findings.notes,
    ...(given.remarks ?? []),
    ...(isWellFormed ? factWords(measured, specimen.table) : []),
  ];
  const { results, subject } = reportFindings(
    { ...findings, laws, measured, notes },
    name,
    { claims, ...held },
    { strict, minDigits },
  );
  return { results, place: findings.place, subject: isWellFormed ? { ...subject, ...held } : subject };
}
