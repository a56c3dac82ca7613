// An adapter has a process group of its own, which the terminal's Ctrl-C does not reach, so it is passed on here.
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const;

const listeners = new Set<(cause: string) => void>();

function listen(on: boolean): void {
  for (const event of [...SIGNALS, 'exit']) process[on ? 'on' : 'off'](event, notify);
}

function notify(cause: string | number): void {
  const told = [...listeners];
  // With no handler left, a second Ctrl-C ends this process at once.
  listeners.clear();
  listen(false);
  for (const listener of told) listener(String(cause));
}

/** Calls `listener` when this process is interrupted or exits, unless the returned function is called first. */
export function onInterrupt(listener: (cause: string) => void): () => void {
  if (listeners.size === 0) listen(true);
  listeners.add(listener);
  return () => {
    if (listeners.delete(listener) && listeners.size === 0) listen(false);
  };
}
