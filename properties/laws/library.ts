// A wavelet library as the laws see it. spec/protocol.md is the normative text.
import type {
  BandsResult,
  BankResult,
  ComplexBandsResult,
  ComplexSignalResult,
  Dwt2Request,
  DwtAxisRequest,
  DwtComplexRequest,
  DwtRequest,
  FiltersRequest,
  Hello,
  Idwt2Request,
  IdwtAxisRequest,
  IdwtComplexRequest,
  IdwtRequest,
  ImageBandsResult,
  ImageResult,
  SignalResult,
  WavedecRequest,
} from '../../src/documents.js';

/** Each operation's request and result. */
export interface LibraryOperations {
  filters(request: FiltersRequest): BankResult;
  /** One level, low-pass band first. */
  dwt(request: DwtRequest): BandsResult;
  idwt(request: IdwtRequest): SignalResult;
  /** The approximation and then the details from coarse to fine, or that list reversed. */
  wavedec(request: WavedecRequest): BandsResult;
  waverec(request: IdwtRequest): SignalResult;
  /** Stationary: listed as by `wavedec`, with every band as long as the signal. */
  swt(request: WavedecRequest): BandsResult;
  iswt(request: IdwtRequest): SignalResult;
  /** One level along both axes. Band `2 i + j` has filter i along axis 0 and filter j along axis 1. */
  dwt2(request: Dwt2Request): ImageBandsResult;
  idwt2(request: Idwt2Request): ImageResult;
  /** One level along one axis. */
  dwtAxis(request: DwtAxisRequest): ImageBandsResult;
  idwtAxis(request: IdwtAxisRequest): ImageResult;
  dwtComplex(request: DwtComplexRequest): ComplexBandsResult;
  idwtComplex(request: IdwtComplexRequest): ComplexSignalResult;
}

export type OperationName = keyof LibraryOperations;
export type RequestOf<Name extends OperationName> = Parameters<LibraryOperations[Name]>[0];
export type ResultOf<Name extends OperationName> = ReturnType<LibraryOperations[Name]>;

/** The definition in spec/protocol.schema.json of each operation's result. */
export const RESULT_DEFINITIONS: Record<OperationName, string> = {
  filters: 'bankResult',
  dwt: 'bandsResult',
  idwt: 'signalResult',
  wavedec: 'bandsResult',
  waverec: 'signalResult',
  swt: 'bandsResult',
  iswt: 'signalResult',
  dwt2: 'imageBandsResult',
  idwt2: 'imageResult',
  dwtAxis: 'imageBandsResult',
  idwtAxis: 'imageResult',
  dwtComplex: 'complexBandsResult',
  idwtComplex: 'complexSignalResult',
};

export const OPERATION_NAMES = Object.keys(RESULT_DEFINITIONS) as OperationName[];

/**
 * A connection to a library. A result has the JSON shape of its type, though any lengths, and its samples may be
 * non-finite. Calls made together are answered in turn. A call rejects only with one of engine/signals.ts:
 * `UnsupportedCase` for what the library did not declare, which is then not sent; `SubjectFailure` for a refusal,
 * crash, hang or malformed reply; `RunStopped` after an interrupt, or once the adapter is given up.
 */
export type Library = {
  readonly [Name in OperationName]: (request: RequestOf<Name>) => Promise<ResultOf<Name>>;
} & {
  readonly hello: Hello;
  /** Any other declared operation. `schema` names the result's, as `schemaProblem` takes it. */
  request<Result>(operation: string, fields: object, schema: string): Promise<Result>;
  /** Ends the connection, and never rejects. */
  close(): Promise<void>;
};

/** A JavaScript library to check in process: what `hello` would say, and the operations that it has. */
export type InProcessLibrary = Omit<Hello, 'protocol' | 'operations'> & {
  [Name in OperationName]?: (
    request: RequestOf<Name>,
  ) => Loose<ResultOf<Name>> | Promise<Loose<ResultOf<Name>>>;
};

/** Typed arrays may stand for lists of numbers. */
type Loose<T> = T extends number[]
  ? readonly number[] | Float64Array | Float32Array
  : T extends object
    ? { readonly [Key in keyof T]: Loose<T[Key]> }
    : T;
