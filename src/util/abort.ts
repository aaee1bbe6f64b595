// Before Chromium 98 and Safari 15.4, an abort has no reason. These two make up for that.

export function abortWith(controller: AbortController, reason: unknown): void {
  if (!('reason' in controller.signal)) Object.assign(controller.signal, { reason });
  controller.abort(reason);
}

export const reasonOf = (signal: AbortSignal): unknown =>
  signal.reason === undefined ? new DOMException('The operation was aborted', 'AbortError') : signal.reason;
