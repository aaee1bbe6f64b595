import { guard } from '../errors/report';

/**
 * Adds a call to the first-in, first-out queue of deferred calls. That queue is the host's own:
 * with one microtask a call, no call runs in the zone or async context of another.
 */
export function enqueue(call: () => unknown): void {
  void Promise.resolve().then(() => guard(call));
}

/** Calls back two microtasks from now. `call` must not throw. */
export function inTwoMicrotasks(call: () => void): void {
  void Promise.resolve().then().then(call);
}
