/** An error whose message is written for the user: the cause, the place and the next step. */
export class WavecheckError extends Error {
  override name = 'WavecheckError';
}

/** A parameter is out of range. The message starts with its name, such as `factors[2].pole`. */
export class ParameterError extends WavecheckError {
  override name = 'ParameterError';

  constructor(
    readonly parameter: string,
    problem: string,
  ) {
    super(`${parameter} ${problem}`);
  }
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
