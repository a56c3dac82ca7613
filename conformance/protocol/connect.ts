import { UnsupportedCase } from '../../properties/engine/signals.js';
import { accepts, type Domain, domainOf, precisionsOf } from '../../properties/laws/declared.js';
import {
  type Library,
  OPERATION_NAMES,
  type OperationName,
  RESULT_DEFINITIONS,
} from '../../properties/laws/library.js';
import type { Hello, Mode, Precision, WaveletArgument } from '../../src/documents.js';
import { messageOf } from '../../src/errors.js';
import { type Channel, ErrorReply } from './channel.js';
import { setMatrixTapsAside } from './multiwavelets.js';
import { definition, resultOf, wrongShape } from './replies.js';
import { decodeResult, packRequest } from './samples.js';

/** The fields of all requests together. */
interface Fields {
  wavelet: WaveletArgument;
  mode?: Mode;
  precision?: Precision;
  signal?: number[] | { re: number[] };
  image?: number[][];
  bands?: unknown[];
  length?: number;
  shape?: number[];
  axis?: number;
  levels?: number;
}

/** The length of the original along each transformed axis. */
function lengthsOf({ signal, image, length, shape, axis }: Fields): number[] {
  if (signal) return [('re' in signal ? signal.re : signal).length];
  const sides = image ? [image.length, image[0]?.length ?? 0] : shape;
  if (sides) return axis === undefined ? sides : [sides[axis]];
  return length === undefined ? [] : [length];
}

function declaredDomain(hello: Hello, operation: OperationName, fields: Fields): Domain {
  const undeclared = (what: string) =>
    new UnsupportedCase(`the library does not declare ${operation}${what}`);
  const { wavelet, mode, precision, bands = [] } = fields;
  const domain = domainOf(hello, operation, wavelet);
  if (!domain) throw undeclared(hello.operations.includes(operation) ? ' for this wavelet' : '');
  if (mode && !domain.modes.includes(mode)) throw undeclared(` in mode ${mode}`);
  if (precision && !precisionsOf(hello).includes(precision)) throw undeclared(` in ${precision}`);
  const levels = operation === 'waverec' || operation === 'iswt' ? bands.length - 1 : fields.levels;
  if (!lengthsOf(fields).every((length) => accepts(domain, length, levels))) {
    throw undeclared(' at this length and depth');
  }
  return domain;
}

/** A library that sends only what `hello` declared, and returns only what the schema allows. */
export function connect(hello: Hello, channel: Channel): Library {
  const [ownPrecision] = precisionsOf(hello);

  async function call(operation: OperationName, fields: Fields): Promise<object> {
    const { lengthsPromised } = declaredDomain(hello, operation, fields);
    const sent = fields.precision === ownPrecision ? { ...fields, precision: undefined } : fields;
    const reply = await channel.ask(operation, hello.packed ? packRequest(sent) : sent);
    if (operation === 'filters') setMatrixTapsAside(reply);
    let result: unknown;
    try {
      result = resultOf(operation, reply, definition(RESULT_DEFINITIONS[operation]));
    } catch (error) {
      if (!(error instanceof ErrorReply) || lengthsPromised) throw error;
      const odd = lengthsOf(fields).some((length) => length % 2 === 1);
      const excused = error.kind === 'unsupported' || (error.kind === 'rejected' && odd);
      throw excused ? new UnsupportedCase(error.message) : error;
    }
    try {
      return decodeResult(RESULT_DEFINITIONS[operation], result);
    } catch (error) {
      throw wrongShape(operation, messageOf(error));
    }
  }

  async function request(operation: string, fields: object, schema: string): Promise<unknown> {
    if (!hello.operations.includes(operation)) {
      throw new UnsupportedCase(`the library does not declare ${operation}`);
    }
    return resultOf(operation, await channel.ask(operation, fields), schema);
  }

  const operations = OPERATION_NAMES.map((name) => [name, (fields: Fields) => call(name, fields)]);
  return { ...Object.fromEntries(operations), hello, request, close: () => channel.close() };
}
