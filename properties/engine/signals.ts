// What a measure or a subject throws to steer the engine. Any other error is a failure of the case.

/** The subject does not support this input. The case is not counted. */
export class UnsupportedCase extends Error {}

/** The subject crashed, hung or refused. */
export class SubjectFailure extends Error {
  constructor(
    message: string,
    /** The label under which failures with one cause are grouped. */
    readonly label?: string,
    /** How many shrinking attempts this uses up. Make it large for a timeout. */
    readonly cost = 1,
  ) {
    super(message);
  }
}

/** Nothing more can be run. A failure already found is kept, as far as it was shrunk; otherwise this is rethrown. */
export class RunStopped extends Error {}

/** Undefined where the subject does not support the request. */
export const ifSupported = <T>(answer: Promise<T>): Promise<T | undefined> =>
  answer.catch((error) => (error instanceof UnsupportedCase ? undefined : Promise.reject(error)));

/** Undefined also where it fails, which is for another property to report. */
export const ifAnswered = <T>(answer: Promise<T>): Promise<T | undefined> =>
  ifSupported(answer).catch((error) => (error instanceof SubjectFailure ? undefined : Promise.reject(error)));
