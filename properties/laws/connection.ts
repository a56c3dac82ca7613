import type { EarlierRequest, LawCase } from '../../src/documents.js';
import { PRECISIONS } from '../../src/transforms/index.js';
import { ifAnswered, UnsupportedCase } from '../engine/signals.js';
import type { Residuals } from '../property.js';
import { arrayOf, probeNoise, stagesOf } from './calls/call.js';
import { Caller } from './calls/caller.js';
import { type Case, callOf } from './cases/case.js';
import { modelOf } from './conventions/model.js';
import { type Choice, Profile } from './conventions/profile.js';
import { largestIn } from './difference.js';
import type { Law } from './law.js';
import type { Library } from './library.js';
import { roundingOf } from './tolerance.js';
import { Trial } from './trial.js';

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
    const known = typeof choice.wavelet === 'object' ? this.custom : this.named;
    const key = JSON.stringify(choice.wavelet ?? [choice.transform]);
    const profile = known.get(key) ?? new Profile(this.caller, choice.wavelet).measure(choice);
    if (this.custom.size > MOST_CUSTOM_PROFILES) this.custom.clear();
    known.set(key, profile);
    return profile;
  };

  /** After a library was seen to remember requests, what was measured on it may be wrong. */
  forget(): void {
    for (const profiles of [this.custom, this.named]) profiles.clear();
  }

  private async repeat(request: EarlierRequest, profile: Profile): Promise<unknown> {
    const { operation, wavelet = '' } = request;
    if (operation === 'filters') return this.library.filters({ wavelet });
    const call = callOf(profile, request);
    const bands = await this.caller.forward(call, probeNoise(call, 99));
    return operation === 'forward' || this.caller.ask(operation, call, bands);
  }

  /** Starts the library afresh and makes these requests. Their profiles come first, as those make requests too. */
  private async recall(requests: readonly EarlierRequest[]): Promise<void> {
    const profiles: Profile[] = [];
    for (const request of requests) profiles.push(await this.profileOf(request));
    await this.library.restart?.();
    for (const [k, request] of requests.entries()) await ifAnswered(this.repeat(request, profiles[k]));
  }

  async trial(input: Case): Promise<Trial> {
    const profile = await this.profileOf(input);
    const call = callOf(profile, input);
    const array = arrayOf(call, input.signal, input.other);
    const growth = roundingOf(profile, call, 'roundTrip').conditioning * call.dilation ** stagesOf(call);
    const largest = largestIn([array]) * Math.max(1, Math.abs(input.factor ?? 1)) * growth;
    if (!call.transform.integers && largest > PRECISIONS[call.precision].largest)
      throw new UnsupportedCase(`the bands may overflow ${call.precision}`);
    const model = await modelOf(profile, call);
    if (input.after) await this.recall(input.after);
    return new Trial(input, call, array, profile, model);
  }

  async measure(law: Law, input: LawCase): Promise<Residuals> {
    const profile = await this.profileOf(input);
    if ('inspect' in law) return law.inspect(profile, this.profileOf);
    const stored = input.transform === undefined && law.stored?.(input, profile.transforms);
    return law.measure(await this.trial((stored ? { ...input, ...stored } : input) as Case));
  }
}
