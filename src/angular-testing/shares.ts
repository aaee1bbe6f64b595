import { Observable, share } from 'rxjs';
import type { AnyFunction } from '../errors/checks';
import type { Patches } from '../testing/leaks/patch';
import { captureStack } from '../testing/leaks/stack';

/**
 * Gives the place where each Observable of `share` or `shareReplay` is piped. If the `async` pipe subscribes
 * to one, that is the only line of the user's which has to do with it.
 */
export function watchShares(patches: Patches): (shared: unknown) => Error | undefined {
  const textOfShare = String(share());
  const stacks = new Map<unknown, Error>();
  const noting = (operator: AnyFunction) => (source: unknown) => {
    const shared = operator(source);
    stacks.set(shared, captureStack());
    return shared;
  };
  patches.add(Observable.prototype, 'pipe', (pipe, source, operators) =>
    pipe.apply(
      source,
      operators.map((one) => (String(one) === textOfShare ? noting(one as AnyFunction) : one)),
    ),
  );
  return (shared) => stacks.get(shared);
}
