/** A runner's cancel is SIGINT, then SIGTERM 7.5 s later. By then we must have saved and left. */
const LAST_RESORT_MS = 7000;

/** Fires on the first request to stop, so that the run can wind up. */
export function cancellation(): AbortSignal {
  const controller = new AbortController();
  for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.on(name, () => {
      controller.abort();
      setTimeout(() => process.exit(2), LAST_RESORT_MS).unref();
    });
  }
  return controller.signal;
}

/** A reader that has gone, like `head`, is no reason to lose the results or to change the exit status. */
export function outliveReaders(): void {
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);
}
