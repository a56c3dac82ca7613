// Cases come with the least work first. A library that is only slow must not be taken to hang.
import type { Library } from '../../properties/laws/library.js';
import type { Result } from '../../src/documents.js';

/** In milliseconds: a case that is long enough to show a rate of work, and the most that the next may be expected to take. */
const [NOTICEABLE, TOO_LONG] = [50, 15_000];

/** Between time in proportion to the work, and its square. */
const GROWTH = 1.5;

export class Pace {
  private readonly last = new Map<string, { work: number; milliseconds: number }>();

  constructor(
    private readonly library: Library,
    /** Gets each transform that is spared a case. */
    private readonly slow: Set<string>,
  ) {}

  /** A case that is `wanted` is begun however slow it may be, as a crash on it comes quickly. */
  async run(
    transform: string,
    work: number,
    wanted: boolean,
    step: () => Promise<Result>,
  ): Promise<Result | undefined> {
    const last = this.last.get(transform);
    const isSlow =
      last && last.milliseconds > NOTICEABLE && last.milliseconds * (work / last.work) ** GROWTH > TOO_LONG;
    if (isSlow && !wanted) return void this.slow.add(transform);
    const started = performance.now();
    const giveUp = isSlow ? setTimeout(() => this.library.restart?.(), TOO_LONG) : undefined;
    const result = await step().finally(() => clearTimeout(giveUp));
    if (isSlow && result.outcome === 'unsupported') return void this.slow.add(transform);
    // The first case also measures conventions.
    this.last.set(transform, { work, milliseconds: last ? performance.now() - started : 0 });
    return result;
  }
}
