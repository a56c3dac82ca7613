import { gunzipSync, inflateSync } from 'node:zlib';
import { READ_LIMITS, requireAtMost } from '../limits.js';
import { damaged } from '../unreadable.js';

export type Inflate = (bytes: Uint8Array, wrapping: 'gzip' | 'zlib') => Uint8Array;

/** Unpacks the parts of one file, and stops as soon as they pass the limit together. */
export function inflater(): Inflate {
  let left: number = READ_LIMITS.bytes;
  return (bytes, wrapping) => {
    try {
      const unpacked = (wrapping === 'gzip' ? gunzipSync : inflateSync)(bytes, {
        maxOutputLength: Math.max(left, 1),
      });
      left -= unpacked.length;
      return unpacked;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE') requireAtMost('bytes', Infinity);
      throw damaged('its compressed data cannot be unpacked');
    }
  };
}
