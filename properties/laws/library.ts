// A wavelet library as the laws see it. spec/protocol.md is the normative text.
import type * as Wire from '../../src/documents.js';

/** Each operation's request and result. */
export interface LibraryOperations {
  filters(request: Wire.FiltersRequest): Wire.BankResult;
  /** Any transform that the library lists in `transforms`. */
  forward(request: Wire.ForwardRequest): Wire.ForwardResult;
  inverse(request: Wire.InverseRequest): Wire.InverseResult;
  /** The adjoint of `forward`. */
  gradient(request: Wire.InverseRequest): Wire.InverseResult;
  /** One level, low-pass band first. */
  dwt(request: Wire.DwtRequest): Wire.BandsResult;
  idwt(request: Wire.IdwtRequest): Wire.SignalResult;
  /** The approximation and then the details from coarse to fine, or that list reversed. */
  wavedec(request: Wire.WavedecRequest): Wire.BandsResult;
  waverec(request: Wire.IdwtRequest): Wire.SignalResult;
  /** Stationary: listed as by `wavedec`, with every band as long as the signal. */
  swt(request: Wire.WavedecRequest): Wire.BandsResult;
  iswt(request: Wire.IdwtRequest): Wire.SignalResult;
  /** One level along both axes. Band `2 i + j` has filter i along axis 0 and filter j along axis 1. */
  dwt2(request: Wire.Dwt2Request): Wire.ImageBandsResult;
  idwt2(request: Wire.Idwt2Request): Wire.ImageResult;
  /** One level along one axis. */
  dwtAxis(request: Wire.DwtAxisRequest): Wire.ImageBandsResult;
  idwtAxis(request: Wire.IdwtAxisRequest): Wire.ImageResult;
  dwtComplex(request: Wire.DwtComplexRequest): Wire.ComplexBandsResult;
  idwtComplex(request: Wire.IdwtComplexRequest): Wire.ComplexSignalResult;
}

export type OperationName = keyof LibraryOperations;
type RequestOf<Name extends OperationName> = Parameters<LibraryOperations[Name]>[0];
type ResultOf<Name extends OperationName> = ReturnType<LibraryOperations[Name]>;

/** The definition in spec/protocol.schema.json of each operation's result. */
export const RESULT_DEFINITIONS: Record<OperationName, string> = {
  filters: 'bankResult',
  forward: 'forwardResult',
  inverse: 'inverseResult',
  gradient: 'inverseResult',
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
 * Calls made together are answered in turn. A call rejects only with one of engine/signals.ts: `UnsupportedCase` for
 * what the library did not declare, which is then not sent; `SubjectFailure` for a refusal, crash, hang or malformed
 * reply; `RunStopped` after an interrupt, or once the adapter is given up.
 */
export interface Library {
  readonly hello: Wire.Hello;
  filters(request: Wire.FiltersRequest): Promise<Wire.BankResult>;
  /** An operation on samples. Each list of them is a Float64Array, both ways, and may be of any length. */
  transform(operation: OperationName, fields: object): Promise<object>;
  /** Any other declared operation. `schema` names the result's, as `schemaProblem` takes it. */
  request<Result>(operation: string, fields: object, schema: string): Promise<Result>;
  /** Makes the library forget every request, and gives up one that is under way. Absent for one in process. */
  restart?(): Promise<void>;
  /** Ends the connection, and never rejects. */
  close(): Promise<void>;
}

/** A JavaScript library to check in process: what `hello` would say, and the operations that it has. */
export type InProcessLibrary = Omit<Wire.Hello, 'protocol' | 'operations'> & {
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
