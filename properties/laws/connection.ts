import type { EarlierRequest, LawCase } from '../../src/documents.js';
import { PRECISIONS } from '../../src/transforms/precisions.js';
import { UnsupportedCase } from '../engine/signals.js';
import type { Residuals } from '../property.js';
import { arrayOf } from './calls/arrays.js';
import { Caller } from './calls/caller.js';
import { type Case, callOf } from './cases/case.js';
import { modelOf } from './conventions/model.js';
import { attempt, probeNoise } from './conventions/probe.js';
import { type Choice, type Profile, profileOf } from './conventions/profile.js';
import { largestIn } from './difference.js';
import type { Law, Trial } from './law.js';
import type { Library } from './library.js';
import { roundingOf } from './tolerance.js';

/** Profiles of generated banks are dropped once there are more than this. */
const MOST_CUSTOM_PROFILES = 64;

/** A library, with what has been measured on it. */
export class Connection {
  readonly caller: Caller;
  private readonly custom = new Map<string, Promise<Profile>>();
  private readonly named = new Map<string, Promise<Profile>>();

  constructor(readonly library: Library) {
    this.caller = new Caller(library);
  }

  readonly profileOf = (choice: Choice): Promise<Profile> => {
    const { wavelet, transform } = choice;
    const [known, key] = [
      typeof wavelet === 'object' ? this.custom : this.named,
      JSON.stringify(wavelet ?? [transform]),
    ];
    const profile = known.get(key) ?? profileOf(this.caller, choice);
    if (this.custom.size > MOST_CUSTOM_PROFILES) this.custom.clear();
    known.set(key, profile);
    return profile;
  };

  /** After a library was seen to remember requests, what was measured on it may be wrong. */
  forget(): void {
    this.custom.clear();
    this.named.clear();
  }

  /** Starts the library afresh and makes these requests. Their profiles come first, as those make requests too. */
  private async recall(requests: readonly EarlierRequest[]): Promise<void> {
    const profiles: Profile[] = [];
    for (const request of requests) profiles.push(await this.profileOf(request));
    await this.library.restart?.();
    for (const [k, request] of requests.entries()) {
      await attempt({ mishaps: [] }, async () => {
        const { operation, wavelet = '' } = request;
        if (operation === 'filters') return this.library.filters({ wavelet });
        const call = callOf(profiles[k], request);
        const bands = await this.caller.forward(call, probeNoise(call, 99));
        return operation === 'forward' || this.caller.ask(operation, call, bands);
      });
    }
  }

  async trial(input: Case): Promise<Trial> {
    const { caller } = this;
    const profile = await this.profileOf(input);
    const call = callOf(profile, input);
    const array = arrayOf(call, input.signal, input.other);
    const growth =
      roundingOf(profile, call, 'roundTrip').conditioning *
      profile.dilation ** (call.levels * call.axes.length);
    if (
      !call.transform.integers &&
      largestIn([array]) * Math.max(1, Math.abs(input.factor ?? 1)) * growth >
        PRECISIONS[call.precision].largest
    )
      throw new UnsupportedCase(`the bands may overflow ${call.precision}`);
    const model = await modelOf(profile, call);
    if (input.after) await this.recall(input.after);
    return {
      input,
      call,
      array,
      profile,
      model,
      forward: (other = array) => caller.forward(call, other),
      inverse: (bands) => caller.inverse(call, bands),
    };
  }

  async measure(law: Law, input: LawCase): Promise<Residuals> {
    if ('inspect' in law) return law.inspect(await this.profileOf(input), this.profileOf);
    const stored =
      input.transform === undefined && law.stored?.(input, (await this.profileOf(input)).transforms);
    return law.measure(await this.trial({ ...input, ...stored } as Case));
  }
}
