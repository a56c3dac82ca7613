// The counts and yes-or-no answers of wavecheck keep their thresholds in extended precision, so a run with more digits
// repeats their mistakes. It does show them: a value that was taken for zero is then zero, or else the rounding of a
// table, which moves when the table is shaken. One that stays put is really there.
import type { Listener } from '../../../src/verdict/doubt.js';

/** Below this a value is what is left of an iteration with 45 digits. */
const NIL = 1e-35;
/** A larger roundoff is one that the conjecture has asked for. */
const OF_DOUBLES = 1e-15;
/** A change of less than this share may pass under a threshold. */
const FAINT = 1e-12;
/** The square of a change of less than this share is lost in extended precision too. */
const LOST = 1e-17;
/** Shaking moves rounding by more than this share of itself, in all but one case of ten thousand. */
const STEADY = 1e-3;

/** What the functions of wavecheck said of their thresholds during one run. */
export class Thresholds implements Listener {
  /** The first reason that an answer is too near to tell. */
  reason?: string;
  /** The values that were taken for zero and are not, by name and turn. */
  readonly neglected = new Map<string, { name: string; value: number }>();
  private turns = new Map<string, number>();
  private faintest = 1;

  readonly doubt = (reason: string): void => void (this.reason ??= reason);

  readonly neglect = (name: string, given: number, roundoff: number): void => {
    const value = Math.abs(+given);
    const turn = (this.turns.get(name) ?? 0) + 1;
    this.turns.set(name, turn);
    if (+roundoff > OF_DOUBLES) return;
    if (value > NIL) this.neglected.set(`${turn} ${name}`, { name, value });
    if (this.faintest < (value > NIL ? FAINT : LOST))
      this.doubt(
        `${name} is taken for zero after a change of ${this.faintest.toExponential(0)}, which it cannot show`,
      );
  };

  /** The input holds a number this small, or the conjecture has changed one by this share. */
  change(share: number): void {
    if (share > 0) this.faintest = Math.min(this.faintest, share);
  }

  /** Takes the same run on shaken data. */
  compare(shaken: Thresholds): void {
    for (const [key, { name, value }] of this.neglected) {
      const other = shaken.neglected.get(key)?.value ?? Infinity;
      if (Math.abs(other - value) < STEADY * value)
        this.doubt(`${name} is taken for zero, but is ${value.toExponential(1)}`);
    }
  }
}
