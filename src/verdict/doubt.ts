// A count or a yes-or-no that rests on a threshold has a third answer: too near to tell. A function still returns its
// best guess, and tells its doubt to whoever is listening.

export interface Listener {
  doubt(reason: string): void;
  /** A value was taken for zero, as data of this roundoff explains it. */
  neglect?(name: string, value: number, roundoff: number): void;
}

let current: Listener | undefined;

export const listener = (): Listener | undefined => current;

/** Replaces the listener, and gives back the one before. */
export function listen(next: Listener | undefined): Listener | undefined {
  const earlier = current;
  current = next;
  return earlier;
}

export const doubt = (reason: string): void => current?.doubt(reason);

export interface Doubted<T> {
  answer: T;
  /** Why the answer is too near to tell. Empty when it is clear. */
  doubts: string[];
}

/** Keeps the doubts of a step from the listener, for a caller that knows whether they matter. */
export function withholdDoubts<T>(compute: () => T): Doubted<T> {
  const doubts = new Set<string>();
  const earlier = listen({ neglect: current?.neglect, doubt: (reason) => doubts.add(reason) });
  try {
    return { answer: compute(), doubts: [...doubts] };
  } finally {
    listen(earlier);
  }
}

/** Runs synchronous code, and tells which of the counts and yes-or-no answers in it were too near to tell. */
export function withDoubts<T>(compute: () => T): Doubted<T> {
  const result = withholdDoubts(compute);
  result.doubts.forEach(doubt);
  return result;
}
