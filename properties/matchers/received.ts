// What users have, as a checked document. Anything else is an error, so that it cannot pass a negated check.
import { requireAnyBank } from '../../src/banks/any-bank.js';
import { diagnose, type Findings, type LawName } from '../../src/diagnosis/diagnose.js';
import { diagnoseOther, type Document, isTable } from '../../src/diagnosis/documents.js';
import { type Evidence, mapFilters, type Table, tableOf } from '../../src/diagnosis/table.js';
import type { BankDocument, WaveletClaims } from '../../src/documents.js';
import { ParameterError } from '../../src/errors.js';
import { realizationDocument } from '../../src/realizations/realization.js';
import { realizationOf, type System } from '../../src/realizations/system.js';
import { ROUNDOFF } from '../../src/verdict/judge.js';
import { FILTER_OPTIONS, type FilterOptions, requireOptions } from './options.js';

export interface Received {
  document: Document;
  /** What to call it, at the start of a sentence. */
  noun: string;
  /** Present for a real FIR bank with scalar taps. */
  table?: Table;
  /** How far a number of size 1 may be off, beyond the rounding of a double. */
  error: number;
}

export const isList = (value: unknown): value is ArrayLike<unknown> =>
  Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

/** A test runner may load the caller in another realm, where `instanceof` fails. */
export const isFloat32 = (value: unknown): boolean =>
  Object.prototype.toString.call(value) === '[object Float32Array]';

export const kindOf = (value: unknown): string =>
  isObject(value)
    ? typeof value.then === 'function'
      ? 'a promise'
      : `an object with the fields [${Object.keys(value).slice(0, 6).join(', ')}]`
    : value === undefined || value === null
      ? String(value)
      : `a ${typeof value}`;

/** Matrix taps lie deepest: in filters, taps, rows and entries. */
const DEEPEST = 4;

const plain = (value: unknown, depth = DEEPEST): unknown =>
  isList(value) && depth > 0 ? Array.from(value, (part) => plain(part, depth - 1)) : value;

const hasFloat32 = (value: unknown, depth = DEEPEST): boolean =>
  isFloat32(value) ||
  (Array.isArray(value) && depth > 0 && value.some((part) => hasFloat32(part, depth - 1)));

function fieldsOf(value: unknown, bands: number | undefined): Record<string, unknown> {
  if (isList(value)) {
    const analysis = isList(value[0]) ? value : [value];
    return { dilation: bands ?? Math.max(2, analysis.length), analysis };
  }
  if (isObject(value)) {
    if (isList(value.analysis)) return { dilation: bands ?? Math.max(2, value.analysis.length), ...value };
    if (value.stateMatrix && value.feedthrough) return value;
    const { A, B, C, D } = value;
    if (A && D) return { stateMatrix: A, inputMatrix: B, outputMatrix: C, feedthrough: D };
  }
  throw new ParameterError(
    'received',
    `must be taps, a list of filters, a bank with \`analysis\`, or a realization with \`stateMatrix\` or A, B, C and D, but is ${kindOf(value)}.`,
  );
}

function requireBank(bank: BankDocument, bands = bank.dilation): void {
  requireAnyBank(bank);
  if (bands !== bank.dilation)
    throw new ParameterError(
      'bands',
      `is ${bands}, but the bank has dilation ${bank.dilation}. Leave it out.`,
    );
  if (!('synthesis' in bank) || bank.synthesis === undefined) return;
  try {
    requireAnyBank({ ...bank, analysis: bank.synthesis } as BankDocument);
  } catch (error) {
    if (!(error instanceof ParameterError)) throw error;
    const { parameter, message } = error;
    throw new ParameterError(parameter.replace('analysis', 'synthesis'), message.slice(parameter.length + 1));
  }
}

/** `own` names the options of one check, beside those that all have. */
export function receive(value: unknown, options: FilterOptions, own: readonly string[] = []): Received {
  requireOptions(options, [...FILTER_OPTIONS, ...own]);
  const fields = fieldsOf(value, options.bands);
  const narrow = Object.values(fields).some((field) => hasFloat32(field));
  const roundoff = ROUNDOFF[options.precision ?? (narrow ? 'float32' : 'float64')];
  const printed = options.decimals === undefined ? 0 : 0.5 * 10 ** -options.decimals;
  const error = printed + (roundoff > ROUNDOFF.float64 ? roundoff : 0);
  const copy: object = Object.fromEntries(Object.entries(fields).map(([key, field]) => [key, plain(field)]));
  if (!('analysis' in copy))
    return { document: realizationDocument(realizationOf(copy as System)), noun: 'The realization', error };

  const document = copy as BankDocument;
  requireBank(document, options.bands);
  const noun = document.analysis.length === 1 ? 'The filter' : 'The bank';
  if (!isTable(document)) return { document, noun, error };
  const table = mapFilters(tableOf(document, roundoff), (filter) => ({
    ...filter,
    errors: filter.errors.map((stored) => stored + printed),
  }));
  return { document, noun, table, error };
}

export function requireTable({ table }: Received): Table {
  if (table) return table;
  throw new ParameterError('received', 'must be an FIR filter or bank with real scalar taps for this check.');
}

export function findingsOf({ document, table, error }: Received, claims: WaveletClaims): Findings {
  const found = table ? diagnose(table, claims) : diagnoseOther(document, () => error, claims);
  const [malformed] = evidenceFor(found, ['well-formed']);
  if (!malformed) return found;
  const { name, expected, actual } = malformed;
  throw new ParameterError(
    'received',
    `is not well formed. For ${name}: expected ${expected}, got ${actual}.`,
  );
}

/** The evidence for those of the laws that apply. */
export const evidenceFor = ({ laws }: Findings, names: readonly LawName[]): Evidence[] =>
  names.flatMap((name) => (Array.isArray(laws[name]) ? laws[name] : []));
