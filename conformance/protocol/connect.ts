import { UnsupportedCase } from '../../properties/engine/signals.js';
import { offers } from '../../properties/laws/calls/declared.js';
import { mapSamples } from '../../properties/laws/calls/samples.js';
import { type Library, RESULT_DEFINITIONS } from '../../properties/laws/library.js';
import type { BankResult, Hello } from '../../src/documents.js';
import { messageOf } from '../../src/errors.js';
import type { Channel } from './channel.js';
import { setMatrixTapsAside } from './multiwavelets.js';
import { definition, resultOf, wrongShape } from './replies.js';
import { pack, unpack } from './samples.js';

const undeclared = (what: string) => new UnsupportedCase(`the library does not declare ${what}`);

/** A library that is asked only for the operations that `hello` declared, and returns only what the schema allows. */
export function connect(hello: Hello, channel: Channel): Library {
  async function request<Result>(operation: string, fields: object, schema: string): Promise<Result> {
    if (!hello.operations.includes(operation)) throw undeclared(operation);
    const reply = await channel.ask(operation, fields);
    if (operation === 'filters') setMatrixTapsAside(reply);
    return resultOf(operation, reply, schema) as Result;
  }
  return {
    hello,
    request,
    async filters({ wavelet }) {
      if (!offers(hello, 'filters', wavelet))
        throw undeclared(`filters${hello.operations.includes('filters') ? ' for this wavelet' : ''}`);
      return { bank: (await request<BankResult>('filters', { wavelet }, definition('bankResult'))).bank };
    },
    async transform(operation, fields) {
      const result = await request<object>(
        operation,
        hello.packed ? mapSamples(fields, pack) : fields,
        definition(RESULT_DEFINITIONS[operation]),
      );
      try {
        return mapSamples(result, unpack);
      } catch (error) {
        throw wrongShape(operation, messageOf(error));
      }
    },
    restart: channel.restart,
    close: () => channel.close(),
  };
}
