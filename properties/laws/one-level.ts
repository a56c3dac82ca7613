// One level of a library's transform, through its multilevel operations where it has no others.
import type { DwtRequest, IdwtRequest } from '../../src/documents.js';
import { domainOf } from './declared.js';
import type { Library } from './library.js';

export interface OneLevel {
  forward(request: DwtRequest): Promise<number[][]>;
  inverse(request: IdwtRequest): Promise<number[]>;
}

/** From the library's order of levels to coarse first, or back. */
export const inOrder = <T>(bands: T[], fineFirst: boolean): T[] => (fineFirst ? bands.toReversed() : bands);

export const oneLevel = (library: Library, fineFirst: boolean): OneLevel => ({
  async forward(request) {
    if (domainOf(library.hello, 'dwt', request.wavelet)) return (await library.dwt(request)).bands;
    return inOrder((await library.wavedec({ ...request, levels: 1 })).bands, fineFirst);
  },
  async inverse(request) {
    if (domainOf(library.hello, 'idwt', request.wavelet)) return (await library.idwt(request)).signal;
    return (await library.waverec({ ...request, bands: inOrder(request.bands, fineFirst) })).signal;
  },
});
