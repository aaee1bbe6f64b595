import { onEnd } from '../core/lifetime';
import { QObject } from '../object/q-object';
import { injectorOf, lifetimeOf, type InjectorOptions } from './injector';

/**
 * A new `QObject` that is destroyed with the current component, directive or service.
 *
 * @example private readonly owner = injectOwner();
 */
export function injectOwner(options: InjectorOptions = {}): QObject {
  const lifetime = lifetimeOf(injectorOf(options, injectOwner));
  const owner = new QObject();
  owner.onDestroy(onEnd(lifetime, () => owner.destroy()));
  return owner;
}
