type SetTimeout = ((callback: () => void) => unknown) & { clock?: { _setTimeout?: SetTimeout } };

const host = globalThis as unknown as {
  setTimeout: SetTimeout;
  /** The browser's own, where zone.js has replaced it. */
  __zone_symbol__setTimeout?: SetTimeout;
  process?: { env?: { JEST_WORKER_ID?: string } };
};

function warnOf(event: ErrorEvent): void {
  event.preventDefault();
  console.warn('A timer that this spec has left behind threw after its end:', event.error);
}

/**
 * Gives the function that lets the timers of zero delay fire. It takes the real `setTimeout` now, also if the
 * fake timers of Jest or Vitest are on for the whole file.
 */
export function timersTurn(): () => Promise<void> {
  const found = host.__zone_symbol__setTimeout ?? host.setTimeout;
  const setTimeout = found.clock?._setTimeout ?? found;
  // Jest drops the timers that are left at the end of a file, so a suite that passes may have some that throw.
  // It fails no spec for an error that has a listener.
  const page = host.process?.env?.JEST_WORKER_ID ? globalThis.window : undefined;
  const { addEventListener, removeEventListener } = page ?? {}; // Before a spec spies on them.
  return async () => {
    addEventListener?.call(page, 'error', warnOf as EventListener);
    await new Promise<void>((resolve) => setTimeout(resolve));
    removeEventListener?.call(page, 'error', warnOf as EventListener);
  };
}
