/** What to do about an error that comes of the project's copy of fast-check, which wavecheck shares. */
export function installProblem(error: unknown): string | undefined {
  if (!(error instanceof Error)) return undefined;
  const advice = 'Add fast-check@4 to the project.';
  if (error.message.startsWith("Cannot find package 'fast-check'"))
    return `fast-check is not installed. ${advice}`;
  const isTooNew = error.message === 'Iterator is not defined' && error.stack?.includes('fast-check');
  return isTooNew
    ? `fast-check 5 needs Node 22.12 or later, and this is ${process.version}. ${advice}`
    : undefined;
}
