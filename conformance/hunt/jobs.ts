// What a worker thread and its supervisor say to each other.
import type { Measure } from '../../properties/hunt/conjecture.js';
import type { Coverage } from '../../properties/hunt/coverage.js';
import type { Rerun } from '../../properties/hunt/hunter.js';
import type { Confirmation, DrawRecipe, SavedCounterexample } from '../../src/documents.js';

export type StoredInput = Pick<SavedCounterexample, 'input' | 'inputText' | 'draw'>;

export interface Finding extends StoredInput {
  margin: number;
  confirmation: Confirmation;
  /** False if shrinking was cut short. */
  shrunk: boolean;
}

export interface RoundState {
  coverage: Coverage;
  tried: number;
  finding?: Finding;
  optimum?: Finding;
}

export interface Description {
  statement?: string;
  /** Absent for a predicate. */
  measure?: Measure;
}

export interface Jobs {
  load(): Promise<Description>;
  round(seed: number, index: number, size: number, toBeat: number): Promise<RoundState>;
  show(recipe: DrawRecipe): Promise<string>;
  replay(stored: StoredInput): Promise<{ margin?: number; confirmation?: Rerun }>;
}

export interface Supervisor {
  /** The thread has loaded what is not charged to the conjecture's time limit. */
  ready(): void;
  update(state: RoundState): void;
}

export const STAGE = { loading: 0, generator: 1, conjecture: 2, confirming: 3 } as const;
export const STOP = { no: 0, searching: 1, everything: 2 } as const;

const FIELDS = ['beat', 'stage', 'stop', 'length', 'biased'] as const;
const MOST_SHARED_CHOICES = 2 ** 16;

/** Memory that both can read while the thread is busy, so that a case that never returns can be named. */
export class Pulse {
  private readonly fields: Int32Array;
  private readonly choices: Float64Array;

  constructor(readonly buffer = new SharedArrayBuffer(64 + 8 * MOST_SHARED_CHOICES)) {
    this.fields = new Int32Array(buffer, 0, FIELDS.length);
    this.choices = new Float64Array(buffer, 64);
  }

  get(field: (typeof FIELDS)[number]): number {
    return Atomics.load(this.fields, FIELDS.indexOf(field));
  }

  set(field: (typeof FIELDS)[number], value: number): void {
    Atomics.store(this.fields, FIELDS.indexOf(field), value);
  }

  beat(stage: number): void {
    this.set('stage', stage);
    this.set('beat', this.get('beat') + 1);
  }

  /** The draw that is being judged, unless it is very large. Its lists lie end to end, each after its length. */
  get recipe(): DrawRecipe | undefined {
    const lists: number[][] = [];
    for (let at = 0; at < this.get('length'); at += this.choices[at] + 1)
      lists.push([...this.choices.subarray(at + 1, at + 1 + this.choices[at])]);
    const [choices, ...starts] = lists;
    return choices && { choices, starts, biased: this.get('biased') === 1 };
  }

  set recipe({ choices, biased, starts = [] }: DrawRecipe) {
    let at = 0;
    for (const list of [choices, ...starts]) {
      if (at + list.length < MOST_SHARED_CHOICES) {
        this.choices[at] = list.length;
        this.choices.set(list, at + 1);
      }
      at += list.length + 1;
    }
    this.set('length', at <= MOST_SHARED_CHOICES ? at : 0);
    this.set('biased', Number(biased ?? false));
  }
}
