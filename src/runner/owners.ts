import { Subscription } from 'rxjs';
import { lastingScopeOf, needsSubscription } from '../lifetime/lasting-scope';
import { saysEnded, type Lifetime } from '../lifetime/lifetime';
import type { Scope, Unhook } from '../lifetime/scope';

/** The lifetimes of which any ends a runner. They do not hold a runner that has nothing to do. */
export class Owners {
  /** Closing it unsubscribes from those that are Observables, which may hold a component. */
  readonly use = new Subscription();
  readonly #lifetimes: Lifetime[];
  readonly #scopes: Scope[];

  constructor(lifetimes: (Lifetime | undefined)[]) {
    this.#lifetimes = lifetimes.filter((lifetime) => lifetime !== undefined);
    this.#scopes = this.#lifetimes.map((lifetime) => lastingScopeOf(lifetime, this, this.use));
    if (this.#lifetimes.some(needsSubscription))
      this.use.add(this.onEnd(this.use.unsubscribe.bind(this.use)));
  }

  /** The one that stands for all in reports. */
  get first(): Lifetime | undefined {
    return this.#lifetimes[0];
  }

  get haveEnded(): boolean {
    return this.#scopes.some((scope) => scope.ended) || this.#lifetimes.some(saysEnded);
  }

  onEnd(hook: () => void): Unhook {
    const unhooks = this.#scopes.map((scope) => scope.onDestroy(hook));
    return () => unhooks.forEach((unhook) => unhook());
  }
}
