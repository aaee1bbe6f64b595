import { computed, type Injector, type Signal } from '@angular/core';
import { SIGNAL, type SignalNode } from '@angular/core/primitives/signals';
import { filter, type Observable } from 'rxjs';
import { checkFunction } from '../errors/checks';
import { injectorOf, lifetimeOf, type InjectorOptions } from './injector';
import { Readings, type Reader, type Truthy } from './readings';

/**
 * A signal has already dropped the writes that its `equal` calls no change. When it then shows the very same
 * value, either a write was undone, or the value was changed in place. Only that `equal` can tell which.
 */
function isUnchanged<T>(read: () => T, before: T, now: T): boolean {
  if (!Object.is(before, now)) return false;
  const node = (read as Signal<T>)[SIGNAL] as Partial<SignalNode<T>> | undefined;
  return node?.equal?.(before, now) ?? true;
}

function valuesOf<T>(read: () => T, injector: Injector): Observable<T> {
  const reader: Reader<T> = (emit) => {
    // An effect's first run comes with no change. A box that is new at each change tells the two apart.
    const box = computed(() => [read()], { equal: ([before], [now]) => isUnchanged(read, before, now) });
    let lastBox: T[] | undefined;
    return () => {
      if (box() === lastBox) return;
      lastBox = box();
      emit(lastBox[0]);
    };
  };
  return new Readings(reader, lifetimeOf(injector), injector);
}

/**
 * An Angular signal, or a function of signals, as a cold Observable. Each subscriber gets the present value
 * during `subscribe`, and then each change when Angular runs effects. Writes in one tick count as one.
 * What `read` throws is the error, and the injector's end completes it. Unsubscribing destroys the effect.
 *
 * - A required input, model or query is waited for. In a constructor an optional input still has its
 *   default, so subscribe in `ngOnInit` to start from the bound value.
 * - With a component's injector, changes come only while the view that holds the component is attached.
 * - A change waits for Angular's effects, so a reply in the same tick comes before it.
 * - A `model()` that is passed bare to an operator counts as its output. Wrap it to get its values.
 *
 * @param read It may not write a signal, as in a `computed`.
 * @throws A `TypeError` if `read` is no function, or an option is bad.
 * @throws An error outside an injection context, unless there is an `injector`.
 * @example
 * ```ts
 * const query = signal('');
 * const hits = observe(query).pipe(switchMap((text) => http.get('/search', { params: { text } })));
 * ```
 * @see {@link when}
 */
export function observe<T>(read: () => T, options: InjectorOptions = {}): Observable<T> {
  checkFunction(read, 'read');
  return valuesOf(read, injectorOf(options, observe));
}

/**
 * {@link observe} with the truthy values alone, and with the same limits. It makes an Angular signal a
 * rejecter or a context. A flag that is set and cleared within one tick is not seen.
 *
 * @throws A `TypeError` if `read` is no function, or an option is bad.
 * @throws An error outside an injection context, unless there is an `injector`.
 * @example
 * ```ts
 * const failure = signal<Error | null>(null);
 * const isClosed = signal(false);
 * socket.received.pipe(rejectOn(when(failure)), contextLifetime(when(isClosed))).subscribe(show);
 * ```
 */
export function when<T>(read: () => T, options: InjectorOptions = {}): Observable<Truthy<T>> {
  checkFunction(read, 'read');
  return valuesOf(read, injectorOf(options, when)).pipe(filter(Boolean)) as Observable<Truthy<T>>;
}
