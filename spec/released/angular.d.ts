/// <reference lib="esnext.disposable" />
import { QPromise, WaitOptions, Eventual, ResultOf, Task } from './index.js';
import { Injector, Signal, EnvironmentProviders } from '@angular/core';
import { QObject, Progress, ProgressTask, RunnerOptions, TaskRun, TaskRunner } from './index.js';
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

type Options = WaitOptions & InjectorOptions;
type Truthy<T> = Exclude<T, false | 0 | 0n | '' | null | undefined>;
/** The type of a task's `until`. */
interface Until {
    <T>(read: () => T, predicate?: BooleanConstructor, options?: WaitOptions): QPromise<Awaited<Truthy<T>>>;
    <T, S extends T>(read: () => T, predicate: (value: T) => value is S, options?: WaitOptions): QPromise<Awaited<S>>;
    <T>(read: () => T, predicate: (value: T) => unknown, options?: WaitOptions): QPromise<Awaited<T>>;
}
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

/** The options of a `TaskRunner`, and those for Angular. The hooks end with the component or service. */
interface InjectTaskOptions<Input, Key = unknown, Result = unknown> extends RunnerOptions<Input, Key, Result>, InjectorOptions, HoldOptions {
    /**
     * What the end of the component or service does to the runs that it has accepted. `'finish'` also ends
     * their debounce. Default: `'cancel'`.
     */
    onDestroy?: 'cancel' | 'finish';
}
/** The task that `injectTask` gives to its function. */
interface ActionTask extends ProgressTask {
    /**
     * `until` as a wait of this task, with no injector to pass. It goes on after a destroy that the run outlives.
     *
     * @throws A `TypeError` or a `RangeError` if `read` or `predicate` is no function, or an option is bad.
     */
    readonly until: Until;
}
/** How all runs of `injectTask` stand, in one word. */
type TaskStatus = 'idle' | 'running' | 'fulfilled' | 'rejected';
/** One run of `injectTask`. */
interface InjectedRun<Input, Result> extends TaskRun<Input, Result> {
    /** Its status, value, error and progress. Reading it counts as handling the run's failure. */
    readonly state: Signal<RunState<Result>>;
}
/** A `TaskRunner` that ends with its component or service, and shows how it stands as signals. */
interface InjectedTask<Input = void, Result = unknown, Key = unknown> extends TaskRunner<Input, Result, Key> {
    /** Makes a run, and clears `error`. One that need not wait has started when this returns. */
    run(input: Input, options: WaitOptions | undefined): InjectedRun<Input, Result>;
    run(input: Input): InjectedRun<Input, Result>;
    /** Forgets the error of that key, or without a key every error and the value. It cancels nothing. */
    reset(key?: Key): void;
    /**
     * `'running'` while any run is unfinished; else `'rejected'` while `error` is set; else `'fulfilled'` once
     * a run has; else `'idle'`.
     */
    readonly status: Signal<TaskStatus>;
    /** The number of runs that are running. */
    readonly running: Signal<number>;
    /** The number of runs that wait. */
    readonly waiting: Signal<number>;
    /** Whether a run of that key, or without a key any run, is unfinished. It is tracked as a signal is. */
    readonly isRunning: (key?: Key) => boolean;
    /** The result of the run that fulfilled last. */
    readonly value: Signal<Result | undefined>;
    /**
     * The failure of the run that failed last, until the next `run`, or in the mode `'latest'` that key's next
     * success. If nothing ever reads it or `errorOf`, Angular's `ErrorHandler` gets the failures that nobody handles.
     */
    readonly error: Signal<unknown>;
    /** The last failure of that key, until its next accepted run. It is tracked as a signal is. */
    readonly errorOf: (key: Key) => unknown;
    /** The progress of the newest run that was accepted. */
    readonly progress: Signal<Progress>;
}

/**
 * An action of a component or service: a `TaskRunner` that ends with it, and whose state is signals.
 * What `work` reads is not tracked. A failure that nothing handles or shows goes to the `ErrorHandler`.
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
declare function injectTask<Input = void, Result = unknown, Key = unknown>(work: (input: Input, task: ActionTask) => Eventual<Result>, options: InjectTaskOptions<Input, Key, NoInfer<Result>>): InjectedTask<Input, Result, Key>;
declare function injectTask<Input = void, Returned = never, Key = unknown>(work: (input: Input, task: ActionTask) => Returned, options: InjectTaskOptions<Input, Key, NoInfer<ResultOf<Returned>>>): InjectedTask<Input, ResultOf<Returned>, Key>;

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

export { holdPendingTask, injectOwner, injectTask, provideTeardownFilter, toState, until };
export type { ActionTask, HoldOptions, InjectTaskOptions, InjectedRun, InjectedTask, InjectorOptions, RunState, TaskStatus, Until, WaitState };
