import type { Observable } from 'rxjs';
import type { LibraryObservable, PlatformObservable } from '../util/foreign-observable';

/** The input of a sequence helper. Items that are promises are awaited. */
export type Sequence<T> =
  Iterable<T> | AsyncIterable<T> | Observable<T> | PlatformObservable<T> | LibraryObservable<T>;

/** A sequence of any items. */
export type AnySequence = Sequence<unknown>;

/** The awaited items of a sequence. */
export type ItemOf<S> = Awaited<S extends Observable<infer T> ? T : S extends Sequence<infer T> ? T : never>;

/** A plain value, a thenable or an Observable. An array or a string is a plain value. */
export type Eventual<T> = T | PromiseLike<T> | Observable<T> | PlatformObservable<T>;

/** The value that a callback's return value stands for. */
export type ResultOf<R> =
  R extends Observable<infer T> ? T : R extends PlatformObservable<infer T> ? T : Awaited<R>;

/** How many calls run side by side, and how many results may be held. */
export interface SequenceOptions {
  /** The most calls in flight at one time. Default: `Infinity`. */
  concurrency?: number;
  /** The most items that are started but not yet delivered, and so held. Default: `Infinity`. */
  window?: number;
}
