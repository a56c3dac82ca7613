// The papers' operations over the protocol, with the signatures of the reference functions of the same names.
// spec/paper-operations.md is the normative text.
import { SubjectFailure, UnsupportedCase } from '../../properties/engine/signals.js';
import type { Library } from '../../properties/laws/library.js';
import {
  type FirBank,
  isMatrixBank,
  matrixBank,
  type MatrixPolynomial,
  polyphase,
} from '../../src/banks/polyphase.js';
import type {
  AlpayParameters,
  BankDocument,
  CharinaParameters,
  MansourParameters,
  RealizationDocument,
  RegularParameters,
  Rows,
  Scalar,
  SteffenParameters,
} from '../../src/documents.js';
import { ParameterError } from '../../src/errors.js';
import { fromRows, type Matrix, toRows } from '../../src/linalg/matrix.js';
import { fromRealizationDocument } from '../../src/realizations/realization.js';
import { requireAnyBank } from '../../src/banks/any-bank.js';
import { requireList, requireVector } from '../../src/validate.js';
import { ErrorReply } from '../protocol/channel.js';
import { wrongShape } from '../protocol/replies.js';
import { alpayError, charinaError, mansourError, steffenError } from './rebuilt-error.js';

/** The definition in spec/paper-operations.schema.json of each operation's result. */
const RESULTS = {
  evaluateAlpay: 'valuesResult',
  constructAlpay: 'scalarBankResult',
  realizeAlpay: 'realizationResult',
  factorAlpay: 'alpayResult',
  constructSteffen: 'realBankResult',
  regularFilter: 'tapsResult',
  factorSteffen: 'steffenResult',
  constructCharina: 'coefficientsResult',
  realizeCharina: 'realizationResult',
  factorCharina: 'charinaResult',
  constructMansour: 'tapsResult',
  factorMansour: 'mansourResult',
} as const;

export type PaperOperation = keyof typeof RESULTS;

export const isPaperOperation = (name: string): name is PaperOperation => Object.hasOwn(RESULTS, name);

export const resultSchema = (operation: PaperOperation): string =>
  `paper-operations.schema.json#/$defs/${RESULTS[operation]}`;

function squareMatrices(name: string, list: Rows[], side: number): Matrix[] {
  return list.map((rows, k) => {
    requireList(`${name}[${k}]`, rows, side, side);
    rows.forEach((row, i) => requireVector(`${name}[${k}][${i}]`, row, side));
    return fromRows(rows);
  });
}

/** The fields of all results together. */
interface Fields<Parameters> {
  values: Rows[];
  coefficients: Rows[];
  taps: number[];
  bank: BankDocument;
  realization: RealizationDocument;
  parameters: Parameters;
}

/** Every one of the papers' operations, answered by a library. */
export function paperOperations(library: Pick<Library, 'request'>) {
  /** `read` throws a `ParameterError` for a result whose sizes do not fit the request. */
  async function ask<Value, Parameters = never>(
    operation: PaperOperation,
    fields: object,
    read: (result: Fields<Parameters>) => Value,
  ): Promise<Value> {
    let result: Fields<Parameters>;
    try {
      result = await library.request(operation, fields, resultSchema(operation));
    } catch (error) {
      throw error instanceof ErrorReply && error.kind === 'unsupported'
        ? new UnsupportedCase(
            error.message.replace('is declared but unsupported', 'does not take such input'),
          )
        : error;
    }
    try {
      return read(result);
    } catch (error) {
      if (!(error instanceof ParameterError)) throw error;
      if (!('parameters' in result))
        throw wrongShape(operation, `in its result, ${error.message.replace(/\.$/, '')}`);
      const label = `${operation} gives parameters that are not valid`;
      throw new SubjectFailure(`${label}: ${error.message}`, label);
    }
  }

  const bankOf = (operation: PaperOperation) => (parameters: AlpayParameters | SteffenParameters) =>
    ask(operation, { parameters }, ({ bank }) => {
      requireAnyBank(bank);
      requireList('analysis', bank.analysis, parameters.bands, parameters.bands);
      if (bank.dilation !== parameters.bands)
        throw new ParameterError('dilation', `must be ${parameters.bands}, but is ${bank.dilation}.`);
      return bank;
    });

  const tapsOf = (operation: PaperOperation) => (parameters: RegularParameters | MansourParameters) =>
    ask(operation, { parameters }, ({ taps }) => taps);

  const realizationFor = (operation: PaperOperation, fields: object, side: number) =>
    ask(operation, fields, ({ realization }) => {
      squareMatrices('feedthrough', [realization.feedthrough], side);
      return fromRealizationDocument(realization);
    });

  const factorsOf =
    <Given, Parameters>(operation: PaperOperation, error: (parameters: Parameters, given: Given) => number) =>
    (bank: Given) =>
      ask(operation, { bank }, ({ parameters }: Fields<Parameters>) => ({
        parameters,
        error: error(parameters, bank),
      }));

  return {
    evaluateAlpay: (parameters: AlpayParameters, points: Scalar[]) =>
      ask('evaluateAlpay', { parameters, points }, ({ values }) => {
        requireList('values', values, points.length, points.length);
        return squareMatrices('values', values, parameters.bands);
      }),
    constructAlpay: bankOf('constructAlpay'),
    realizeAlpay: (parameters: AlpayParameters) =>
      realizationFor('realizeAlpay', { parameters }, parameters.bands),
    factorAlpay: factorsOf('factorAlpay', alpayError),
    constructSteffen: bankOf('constructSteffen'),
    regularFilter: tapsOf('regularFilter'),
    factorSteffen: factorsOf('factorSteffen', steffenError),
    constructCharina: (parameters: CharinaParameters) =>
      ask('constructCharina', { parameters }, ({ coefficients }) => {
        const { bands, multiplicity, projections } = parameters;
        requireList('coefficients', coefficients, projections.length + 1, projections.length + 1);
        return squareMatrices('coefficients', coefficients, bands * multiplicity);
      }),
    realizeCharina: (map: MatrixPolynomial) =>
      realizationFor('realizeCharina', { coefficients: map.map(toRows) }, map[0].rows),
    factorCharina: (bank: FirBank) =>
      factorsOf('factorCharina', charinaError)(isMatrixBank(bank) ? bank : matrixBank(polyphase(bank), 1)),
    constructMansour: tapsOf('constructMansour'),
    factorMansour: factorsOf('factorMansour', mansourError),
  } satisfies Record<PaperOperation, unknown>;
}
