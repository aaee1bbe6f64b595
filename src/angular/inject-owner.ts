import { untracked } from '@angular/core';
import { onEnd } from '../lifetime/lifetime';
import { tracker } from '../lifetime/tracking';
import { QObject } from '../object/q-object';
import { endpointOf } from '../signal/endpoint';
import { injectorOf, lifetimeOf, type InjectorOptions } from './injector';
import { lifetimesOfOwners } from './is-own-context';

/**
 * A new `QObject` that is destroyed with the current component, directive or service. What its
 * slots, and the slots of its signals, read is not tracked.
 *
 * @throws An error outside an injection context, unless there is an `injector`.
 * @example
 * ```ts
 * class Chat {
 *   private readonly owner = injectOwner();
 *   private readonly connection = connect(socket.received, show, { context: this.owner });
 * }
 * ```
 */
export function injectOwner(options: InjectorOptions = {}): QObject {
  const lifetime = lifetimeOf(injectorOf(options, injectOwner));
  const owner = new QObject();
  endpointOf(owner)!.shield = untracked;
  tracker?.nameAfterCaller(owner);
  lifetimesOfOwners.set(owner, lifetime);
  owner.onDestroy(onEnd(lifetime, () => owner.destroy()));
  return owner;
}
