import { distinctUntilChanged, map, Observable, type Subscriber } from 'rxjs';
import { unshielded, type Shield } from '../util/shield';
import { Scope } from './scope';

/** Tells watchers to look again. Unlike a `Subject`, it lets go of each in O(1). Its end completes them. */
export class Changes extends Scope {
  /** The watchers run in this. */
  shield: Shield = unshielded;
  readonly #watchers = new Set<Subscriber<void>>();

  /** Emits at once, and then at each change. */
  readonly ticks = new Observable<void>((watcher) => {
    // Added before the first emission, whose subscriber may already cause a change.
    this.#watchers.add(watcher);
    watcher.add(() => this.#watchers.delete(watcher));
    watcher.next();
    return this.onDestroy(() => this.shield(() => watcher.complete()));
  });

  notify(): void {
    if (!this.ended) for (const watcher of this.#watchers) this.shield(() => watcher.next());
  }

  /**
   * Gives `read()` at once, and again whenever it differs after a change. Reading afresh means that no
   * subscriber gets an old value after a newer one, even if another subscriber changes it meanwhile.
   */
  watch<T>(read: () => T): Observable<T> {
    return this.ticks.pipe(map(read), distinctUntilChanged(Object.is));
  }
}
