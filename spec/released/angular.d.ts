/// <reference lib="esnext.disposable" />
import { QPromise, QObject, Progress, TaskContext } from './index.js';
import { Injector, EnvironmentProviders, Signal } from '@angular/core';
import 'rxjs';

interface InjectorOptions {
    /** Needed outside an injection context. */
    injector?: Injector;
}

/**
 * Keeps the application unstable until `wait` is settled or the injector is destroyed, so that server
 * rendering waits for it. Returns `wait`, as a `QPromise`. A rejection is still the caller's to handle.
 *
 * @example holdPendingTask(socket.ready.pipe(toQPromise())).then(show);
 */
declare function holdPendingTask<Wait extends QPromise<unknown>>(wait: Wait, options?: InjectorOptions): Wait;
declare function holdPendingTask<T>(wait: PromiseLike<T>, options?: InjectorOptions): QPromise<T>;

/**
 * A new `QObject` that is destroyed with the current component, directive or service.
 *
 * @example private readonly owner = injectOwner();
 */
declare function injectOwner(options?: InjectorOptions): QObject;

/**
 * Keeps `isTeardown` errors, such as that of an `await` in a destroyed component, out of the app's
 * `ErrorHandler`. It wraps whichever handler the app provides, in any order, and passes it all else.
 *
 * @example bootstrapApplication(App, { providers: [provideTeardownFilter()] });
 */
declare function provideTeardownFilter(): EnvironmentProviders;

/** A promise or a future at one moment. `'canceled'` stands for both kinds of `isTeardown` error. */
type WaitState<T> = {
    readonly progress: Progress;
} & ({
    readonly status: 'idle' | 'pending' | 'suspended';
    readonly value: undefined;
    readonly error: undefined;
} | {
    readonly status: 'fulfilled';
    readonly value: T;
    readonly error: undefined;
} | {
    readonly status: 'rejected' | 'canceled';
    readonly value: undefined;
    readonly error: unknown;
});
type Start<T> = (context: TaskContext) => PromiseLike<T> | undefined;
/**
 * A signal of the status, value, error and progress of a promise or a future. Reading it never throws.
 *
 * A function runs again when the signals that it read change, and may return `undefined` for `'idle'`.
 * A new run, or the injector's end, aborts its `signal` and cancels the promises that it made.
 *
 * @example user = toState(() => this.http.get(`/users/${this.id()}`).pipe(toQPromise()));
 */
declare function toState<T>(source: PromiseLike<T> | Start<T>, options?: InjectorOptions): Signal<WaitState<T>>;

export { holdPendingTask, injectOwner, provideTeardownFilter, toState };
export type { InjectorOptions, WaitState };
