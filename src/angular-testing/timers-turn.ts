import { nodeModule } from '../testing/host';
import { isSpy } from './spies';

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

/** Jest's legacy fake timers are spies, and Jasmine marks those of its clock. Neither shows the real one. */
const hidesRealTimer = (setTimeout: SetTimeout): boolean =>
  isSpy(setTimeout) ||
  Object.getOwnPropertySymbols(setTimeout).some(({ description }) => description === 'IsMockClockTimingFn');

/** A timeout that no fake timers of a browser replace. */
const timeoutOfSignal: SetTimeout = (callback) => (AbortSignal.timeout(1).onabort = callback);

/** The real `setTimeout`, also if fake timers are on for the whole file. */
function realSetTimeout(): SetTimeout {
  const found = host.__zone_symbol__setTimeout ?? host.setTimeout;
  const setTimeout = found.clock?._setTimeout ?? found;
  return hidesRealTimer(setTimeout) ? (nodeModule('timers')?.setTimeout ?? timeoutOfSignal) : setTimeout;
}

/** Gives the function that lets the timers of zero delay fire. It takes the `setTimeout` now, before a spec fakes it. */
export function timersTurn(): () => Promise<void> {
  const setTimeout = realSetTimeout();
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
