import type { LawCase, WaveletArgument } from '../../src/documents.js';
import type { Residuals } from '../property.js';
import { type Profile, profileOf } from './conventions/profile.js';
import type { Law, Trial } from './law.js';
import type { Library } from './library.js';
import { oneLevel } from './one-level.js';

/** Profiles of generated banks are dropped once there are more than this. */
const MOST_CUSTOM_PROFILES = 64;

/** A connection, with what has been measured on it. */
export class Session {
  private readonly custom = new Map<string, Promise<Profile>>();
  private readonly named = new Map<string, Promise<Profile>>();

  constructor(readonly library: Library) {}

  readonly profileOf = (wavelet: WaveletArgument): Promise<Profile> => {
    const [known, key] =
      typeof wavelet === 'string' ? [this.named, wavelet] : [this.custom, JSON.stringify(wavelet)];
    const profile = known.get(key) ?? profileOf(this.library, wavelet);
    if (this.custom.size > MOST_CUSTOM_PROFILES) this.custom.clear();
    known.set(key, profile);
    return profile;
  };

  async trial({ wavelet }: LawCase): Promise<Trial> {
    const { library, profileOf } = this;
    const profile = await profileOf(wavelet);
    return { library, profile, profileOf, ...oneLevel(library, profile.fineFirst) };
  }

  async measure(law: Law<LawCase>, input: LawCase): Promise<Residuals> {
    return law.measure(input, await this.trial(input));
  }
}
