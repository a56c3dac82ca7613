// The requests that a library may still remember, for a failure that needs an earlier one.
import type { EarlierRequest } from '../../../src/documents.js';
import { type Call, settingsOf } from './call.js';

const [RECENT, FIRST, MOST_KEPT] = [32, 224, 20_000];

/** A stale buffer holds one of the last requests, and a cache with too short a key holds the first of its kind. */
export class History {
  private readonly recent: EarlierRequest[] = [];
  private readonly firsts = new Map<string, EarlierRequest>();

  add(operation: EarlierRequest['operation'], call: Partial<Call>): void {
    const { transform, wavelet, mode, levels, shape, precision } = call;
    const request = Object.assign({ operation, transform: transform?.name }, settingsOf(call));
    if (this.recent.push(request) > RECENT) this.recent.shift();
    for (const kind of [`${wavelet} ${mode} ${precision}`, `${wavelet} ${levels}`, shape]) {
      const key = `${operation} ${transform?.name} ${kind}`;
      if (this.firsts.size < MOST_KEPT && !this.firsts.has(key)) this.firsts.set(key, request);
    }
  }

  /** Those that may bear on this call, oldest first. */
  suspects({ transform, shape, levels }: Call): EarlierRequest[] {
    const all = [...new Set(this.firsts.values())];
    const likeness = all.map(
      (request) =>
        2 * Number(String(request.shape) === String(shape)) +
        Number(request.transform === transform.name) * (1 + Number(request.levels === levels)),
    );
    const likeliest = new Set([...all.keys()].sort((a, b) => likeness[b] - likeness[a]).slice(0, FIRST));
    return [...all.filter((_, k) => likeliest.has(k)), ...this.recent];
  }
}
