/// <reference lib="esnext.disposable" />
import { E as Eventual } from './shared-BEenoJgM.js';
import { QPromise, Task, WaitOptions } from './index.js';
import { Injector, Signal, EnvironmentProviders } from '@angular/core';
import { QObject, Progress, RunnerOptions, TaskRun, TaskRunner, ProgressTask } from './index.js';
import { Observable } from 'rxjs';

/** The option of every function that needs an injection context. */
interface InjectorOptions {
    /** Needed outside an injection context. */
    injector?: Injector;
}

/**
 * Keeps the application unstable until `wait` is settled or the injector is destroyed, so that server
 * rendering waits for it. Returns `wait`, as a `QPromise`. A rejection is still the caller's to handle.
 *
 * @throws A `TypeError` unless `wait` is a promise.
 * @throws An error outside an injection context, unless there is an `injector`.
 * @example
 * ```ts
 * holdPendingTask(toQPromise(socket.received, { timeout: 2000 })).then(show);
 * ```
 */
declare function holdPendingTask<Wait extends QPromise<unknown>>(wait: Wait, options?: InjectorOptions): Wait;
declare function holdPendingTask<T>(wait: PromiseLike<T>, options?: InjectorOptions): QPromise<T>;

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
declare function injectOwner(options?: InjectorOptions): QObject;

/** The option that has the application wait for an adapter's work. */
interface HoldOptions {
    /**
     * Server rendering and `whenStable()` wait for the work. It is off by default, since a wait for a
     * person would hang them.
     */
    holdPendingTask?: boolean;
}

/** One run of `injectTask` at one moment. The `error` of a canceled run is a teardown error. */
type RunState<T> = {
    readonly progress: Progress;
} & ({
    readonly status: 'waiting' | 'running';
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

/** The options of a `TaskRunner`, and those for Angular. */
interface InjectTaskOptions<Input, Key = unknown> extends RunnerOptions<Input, Key>, InjectorOptions, HoldOptions {
    /** What the end of the component or service does to the runs that it has accepted. Default: `'cancel'`. */
    onDestroy?: 'cancel' | 'finish';
}
/** One run of `injectTask`. */
interface InjectedRun<Input, Result> extends TaskRun<Input, Result> {
    /** Its status, value, error and progress. */
    readonly state: Signal<RunState<Result>>;
}
/** A `TaskRunner` that ends with its component or service, and shows how it stands as signals. */
interface InjectedTask<Input = void, Result = unknown, Key = unknown> extends TaskRunner<Input, Result, Key> {
    /** Makes a run, and clears `error`. One that need not wait has started when this returns. */
    run(input: Input): InjectedRun<Input, Result>;
    /** The number of runs that are running. */
    readonly running: Signal<number>;
    /** The number of runs that wait. */
    readonly waiting: Signal<number>;
    /** Whether a run of that key, or without a key any run, is unfinished. It is tracked as a signal is. */
    readonly isRunning: (key?: Key) => boolean;
    /** The result of the run that fulfilled last. */
    readonly value: Signal<Result | undefined>;
    /** The failure of the run that failed last, until the next `run`. This counts as handling it. */
    readonly error: Signal<unknown>;
    /** The progress of the newest run that was accepted. */
    readonly progress: Signal<Progress>;
}
/**
 * An action of a component or service: a `TaskRunner` that ends with it, and whose state is signals.
 * What `work` reads is not tracked.
 *
 * @throws A `TypeError` or a `RangeError` if `work` is no function, `mode` is missing, or an option is bad.
 * @throws An error outside an injection context, unless there is an `injector`.
 * @example
 * ```ts
 * class Editor {
 *   readonly save = injectTask((text: string) => http.put('/draft', { text }), { mode: 'latest' });
 *   // In the template: (input)="save.run(area.value)", save.isRunning() and save.error().
 * }
 * ```
 */
declare function injectTask<Input = void, Result = unknown, Key = unknown>(work: (input: Input, task: ProgressTask) => Eventual<Result>, options: InjectTaskOptions<Input, Key>): InjectedTask<Input, Result, Key>;

/**
 * Keeps `isTeardown` errors, such as that of an `await` in a destroyed component, out of the app's
 * `ErrorHandler`. It wraps whichever handler the app provides, in any order, and passes it all else.
 *
 * @example
 * ```ts
 * const appConfig = { providers: [provideTeardownFilter()] };
 * ```
 */
declare function provideTeardownFilter(): EnvironmentProviders;

/**
 * A promise, a future or an Observable at one moment. `'canceled'` stands for both kinds of `isTeardown`
 * error.
 */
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

type Start<T> = (task: Task) => PromiseLike<T> | Observable<T> | undefined;
/**
 * A signal of the status, value, error and progress of a promise or a future. Reading it never throws.
 *
 * A function runs again when the signals that it read change. It may also return an Observable, whose
 * values are shown, or `undefined` for `'idle'`. A new run, or the injector's end, ends its task and
 * cancels the promise that it made and returned.
 *
 * @throws A `TypeError` unless `source` is a promise or a function.
 * @throws An error outside an injection context, unless there is an `injector`.
 * @example
 * ```ts
 * class UserCard {
 *   readonly id = input.required<number>();
 *   readonly user = toState(() => http.get<{ name: string }>(`/users/${this.id()}`));
 * }
 * ```
 */
declare function toState<T>(source: PromiseLike<T> | Start<T>, options?: InjectorOptions & HoldOptions): Signal<WaitState<T>>;

type Options = WaitOptions & InjectorOptions;
type Truthy<T> = Exclude<T, false | 0 | 0n | '' | null | undefined>;
/**
 * A promise of the first value of an Angular signal, or of a function of signals, that passes. It looks
 * at the present value first, ends with its injector, and leaves no effect behind.
 *
 * @param predicate Default: `Boolean`.
 * @throws A `TypeError` or a `RangeError` if `read` or `predicate` is no function, or an option is bad.
 * @throws An error outside an injection context, unless there is an `injector`.
 * @example
 * ```ts
 * const { name } = await until(user);
 * ```
 */
declare function until<T>(read: () => T, predicate?: BooleanConstructor, options?: Options): QPromise<Awaited<Truthy<T>>>;
declare function until<T, S extends T>(read: () => T, predicate: (value: T) => value is S, options?: Options): QPromise<Awaited<S>>;
declare function until<T>(read: () => T, predicate: (value: T) => unknown, options?: Options): QPromise<Awaited<T>>;

export { holdPendingTask, injectOwner, injectTask, provideTeardownFilter, toState, until };
export type { InjectTaskOptions, InjectedRun, InjectedTask, InjectorOptions, RunState, WaitState };
