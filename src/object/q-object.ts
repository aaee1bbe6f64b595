import type { Observable } from 'rxjs';
import { check, checkBoolean, checkFunction, checkString, type Class } from '../errors/checks';
import { contextEnded } from '../errors/exceptions';
import { guard, ignoreTeardown } from '../errors/report';
import type { Lifetime } from '../lifetime/lifetime';
import { SCOPE } from '../lifetime/scope';
import { checkWildcards, listOf } from '../signal/connection-list';
import { Endpoint, ENDPOINT, endpointOf } from '../signal/endpoint';
import { QSignal } from '../signal/q-signal';
import { abortWith } from '../util/abort';
import { enqueue } from '../util/enqueue';
import { describeObject, dumpInfo, dumpTree } from './dump';
import { EventFilters, type QEvent, type QTimerEvent } from './events';
import { findAll, findNearest, type FindArgs } from './find';
import { Properties } from './properties';
import { Timers } from './timers';
import { isInside } from './tree';

/** An object has got or lost a child. */
export interface QChildEvent extends QEvent {
  readonly type: 'childAdded' | 'childRemoved';
  /** The child. */
  readonly child: QObject;
}

function checkObject(value: unknown, name: string): void {
  const expected = endpointOf(value) ? 'a QObject of the same copy of rxjs-qt, ESM or CJS' : 'a QObject';
  check(value instanceof QObject, name, expected, value);
}

const checkEvent = (event: QEvent): void => checkString(event?.type, 'event.type');

/**
 * An owner. When it is destroyed, its signals, its children, and whatever has it as `context` end.
 * Whatever is attached to it after that ends at once.
 *
 * @example
 * ```ts
 * const dialog = new QObject();
 * connect(socket.received, show, { context: dialog });
 * const response = fetch('/report', { signal: dialog.abortSignal });
 * dialog.destroy(); // Ends both.
 * ```
 */
export class QObject implements Disposable {
  /** @internal */
  readonly [ENDPOINT]: Endpoint = new Endpoint(this, (connected, signal) =>
    guard(() => ignoreTeardown(connected ? this.connectNotify(signal!) : this.disconnectNotify(signal))),
  );
  /** @internal */
  readonly [SCOPE]: Endpoint = this[ENDPOINT];
  /** Emitted first in the destruction, even when signals are blocked. */
  readonly destroyed: QSignal<QObject> = new QSignal(this);
  /** Emitted with the new `objectName`. */
  readonly objectNameChanged: QSignal<string> = new QSignal(this);

  #name = '';
  #parent: QObject | null = null;
  #children?: Set<QObject>;
  #childList?: readonly QObject[];
  #controller?: AbortController;
  #timers?: Timers;
  #properties?: Properties;
  #filters?: EventFilters<QObject>;

  /**
   * Makes an owner. With a `parent`, it is destroyed with that.
   *
   * @throws A `TypeError` unless `parent` is a `QObject` or `null`.
   */
  constructor(parent: QObject | null = null) {
    if (parent !== null) this.#setParent(parent);
  }

  /** The object with which this one is destroyed, or `null`. */
  get parent(): QObject | null {
    return this.#parent;
  }

  /** A snapshot of its children, oldest first. */
  get children(): readonly QObject[] {
    return (this.#childList ??= Object.freeze([...(this.#children ?? [])]));
  }

  /**
   * Moves the object to another parent. A destroyed parent destroys it.
   *
   * @throws A `RangeError` for a cycle, which changes nothing.
   * @throws A `TypeError` unless `parent` is a `QObject` or `null`.
   */
  setParent(parent: QObject | null): void {
    this.#setParent(parent);
  }

  /** True from the moment at which the destruction begins. */
  get isDestroyed(): boolean {
    return this[ENDPOINT].ended;
  }

  /** Aborted with `QPromiseContextException` when the object is destroyed. */
  get abortSignal(): AbortSignal {
    if (!this.#controller) {
      const controller = new AbortController();
      this.#controller = controller;
      this.onDestroy(() => abortWith(controller, contextEnded()));
    }
    return this.#controller.signal;
  }

  /**
   * Calls back after the connections have ended, and at once if it is destroyed. Returns what removes the hook.
   *
   * @throws A `TypeError` unless `callback` is a function.
   */
  onDestroy(callback: () => void): () => void {
    checkFunction(callback, 'callback');
    return this[ENDPOINT].onDestroy(() => ignoreTeardown(callback()));
  }

  /**
   * Emits `destroyed`, ends the connections to and from the object, runs its hooks, and does the same
   * for its children, oldest first. Errors on the way are reported. A second call does nothing.
   */
  destroy(): void {
    const stack: [QObject, Iterator<QObject, undefined>?][] = [];
    const end = (object: QObject): void => {
      const endpoint = object[ENDPOINT];
      if (endpoint.ended) return;
      endpoint.ended = true;
      endpoint.blocked = false;
      object.destroyed.emit(object);
      endpoint.end();
      // The iterator is live: it skips a child that a handler has moved elsewhere.
      stack.push([object, object.#children?.values()]);
    };
    end(this);
    while (stack.length) {
      const [object, children] = stack[stack.length - 1];
      const child = children?.next().value;
      if (child) end(child);
      else {
        stack.pop();
        object.#moveTo(null);
      }
    }
  }

  /** Destroys the object after the calls that are already queued. */
  deleteLater(): void {
    enqueue(() => this.destroy());
  }

  /** `destroy`, for `using`. */
  [Symbol.dispose](): void {
    this.destroy();
  }

  /**
   * A name for searches and for reports of leaks.
   *
   * @throws A `TypeError` if it is set to what is no string.
   */
  get objectName(): string {
    return this.#name;
  }

  set objectName(name: string) {
    checkString(name, 'objectName');
    if (name !== this.#name) this.objectNameChanged.emit((this.#name = name));
  }

  /**
   * The nearest descendant of that class and name, or `null`.
   *
   * @throws A `TypeError` unless the name is a string or a RegExp.
   */
  findChild<T>(type: Class<T>, ...args: FindArgs): T | null;
  findChild(...args: FindArgs): QObject | null;
  findChild(...args: unknown[]): unknown {
    return findNearest<QObject>(this, args);
  }

  /**
   * The descendants of that class and name, parents first and oldest first.
   *
   * @throws A `TypeError` unless the name is a string or a RegExp.
   */
  findChildren<T>(type: Class<T>, ...args: FindArgs): T[];
  findChildren(...args: FindArgs): QObject[];
  findChildren(...args: unknown[]): unknown[] {
    return findAll<QObject>(this, args);
  }

  /**
   * Emissions while signals are blocked are dropped. Returns the previous state.
   *
   * @throws A `TypeError` unless `block` is a boolean.
   */
  blockSignals(block: boolean): boolean {
    checkBoolean(block, 'block');
    const previous = this[ENDPOINT].blocked;
    this[ENDPOINT].blocked = block;
    return previous;
  }

  /** Whether its emissions are being dropped. */
  signalsBlocked(): boolean {
    return this[ENDPOINT].blocked;
  }

  /**
   * `QSignal.disconnect` on each of the object's signals. True if it broke any connection.
   *
   * @throws A `TypeError` if `context` is no lifetime, or `slot` is no slot.
   */
  disconnect(context?: Lifetime | null, slot?: object | null): boolean {
    checkWildcards(context, slot);
    const broke = this[ENDPOINT].outgoing.filter((list) => list.cut(context, slot)).length > 0;
    if (broke) this[ENDPOINT].notify(false, null);
    return broke;
  }

  /**
   * Whether anything is connected or subscribed to `signal`.
   *
   * @throws A `TypeError` unless `signal` belongs to this object.
   */
  isSignalConnected(signal: Pick<QSignal, 'receivers'>): boolean {
    check(listOf(signal)?.owner === this, 'signal', 'a signal of this object', signal);
    return signal.receivers() > 0;
  }

  /** In a slot that has this object as its context: the owner of the signal. Otherwise `null`. */
  sender(): QObject | null {
    const sender = this[ENDPOINT].active?.list.sender;
    return sender && !sender.closed ? (sender.object as QObject) : null;
  }

  /**
   * Sends a `'timer'` event every `interval` ms. Returns the timer's id, or 0 on a destroyed object.
   *
   * @throws A `RangeError` unless `interval` is 0 or more.
   */
  startTimer(interval: number): number {
    return (this.#timers ??= new Timers(this)).start(interval);
  }

  /**
   * Stops the timer that `startTimer` has given this id.
   *
   * @throws A `RangeError` unless `id` is an integer.
   */
  killTimer(id: number): void {
    (this.#timers ??= new Timers(this)).kill(id);
  }

  /**
   * The value of a dynamic property, or `undefined`.
   *
   * @throws A `TypeError` unless `name` is a string.
   */
  property(name: string): unknown {
    return this.#dynamic.get(name);
  }

  /**
   * Sets a dynamic property. `undefined` removes it.
   *
   * @throws A `TypeError` unless `name` is a string.
   */
  setProperty(name: string, value: unknown): void {
    this.#dynamic.set(name, value);
  }

  /** The names of the dynamic properties, oldest first. */
  dynamicPropertyNames(): string[] {
    return [...this.#dynamic.values.keys()];
  }

  /**
   * A dynamic property's present value, then each new one. Completes with the object.
   *
   * @throws A `TypeError` unless `name` is a string.
   */
  watchProperty(name: string): Observable<unknown> {
    return this.#dynamic.watch(name);
  }

  /**
   * Gives the event to the filters and then to `event`. True if one of them took it.
   *
   * @throws A `TypeError` unless `event.type` is a string.
   */
  sendEvent<E extends QEvent>(event: E): boolean {
    checkEvent(event);
    return !this.isDestroyed && (this.#filters?.stop(event) || this.event(event));
  }

  /**
   * `sendEvent`, after the calls that are already queued.
   *
   * @throws A `TypeError` unless `event.type` is a string.
   */
  postEvent<E extends QEvent>(event: E): void {
    checkEvent(event);
    enqueue(() => this.sendEvent(event));
  }

  /**
   * Has `filter` see this object's events first. The filter that was installed last is asked first.
   *
   * @throws A `TypeError` unless `filter` is a `QObject`.
   */
  installEventFilter(filter: QObject): void {
    checkObject(filter, 'filter');
    (this.#filters ??= new EventFilters<QObject>(this)).install(filter);
  }

  /**
   * Undoes `installEventFilter`.
   *
   * @throws A `TypeError` unless `filter` is a `QObject`.
   */
  removeEventFilter(filter: QObject): void {
    checkObject(filter, 'filter');
    this.#filters?.remove(filter);
  }

  /** Override to see every event. Hands it to `timerEvent`, `childEvent` or `customEvent`. */
  event(event: QEvent): boolean {
    const { type } = event;
    if (type === 'dynamicPropertyChange') return false;
    if (type === 'timer') ignoreTeardown(this.timerEvent(event as QTimerEvent));
    else if (type === 'childAdded' || type === 'childRemoved')
      ignoreTeardown(this.childEvent(event as QChildEvent));
    else ignoreTeardown(this.customEvent(event));
    return true;
  }

  /** Override to see the events of the objects on which this one is installed. `true` stops the event. */
  eventFilter(watched: QObject, event: QEvent): boolean;
  eventFilter(): boolean {
    return false;
  }

  /** The object and its descendants, one a line. */
  dumpObjectTree(): string {
    return dumpTree<QObject>(this);
  }

  /** The connections from and to the object, one a line, and the number of hooks on it. */
  dumpObjectInfo(): string {
    return dumpInfo(this);
  }

  /** Override to take the events of `startTimer`. */
  protected timerEvent(event: QTimerEvent): void;
  protected timerEvent(): void {}

  /**
   * Override to hear of children that come and go. One that its constructor adds is not yet fully
   * constructed.
   */
  protected childEvent(event: QChildEvent): void;
  protected childEvent(): void {}

  /** Override to take the events whose `type` is your own. */
  protected customEvent(event: QEvent): void;
  protected customEvent(): void {}

  /** Called after something has connected to one of the object's signals. */
  protected connectNotify(signal: object): void;
  protected connectNotify(): void {}

  /** Called after a disconnection: once for a wildcard, and with `null` if that spans all signals. */
  protected disconnectNotify(signal: object | null): void;
  protected disconnectNotify(): void {}

  get #dynamic(): Properties {
    return (this.#properties ??= new Properties(this));
  }

  #setParent(parent: QObject | null): void {
    if (parent !== null) checkObject(parent, 'parent');
    if (this.isDestroyed || parent === this.#parent) return;
    // A leaf can only be its own ancestor, so a tree grows in O(1) at any depth.
    if (parent === this || (this.#children?.size && isInside<QObject>(parent, this))) {
      throw new RangeError(
        `parent would make a cycle: ${describeObject(parent!)} is within ${describeObject(this)}`,
      );
    }
    if (parent?.isDestroyed) QObject.prototype.destroy.call(this);
    else this.#moveTo(parent);
  }

  /** The move is complete before either parent hears of it, so their handlers see a whole tree. */
  #moveTo(parent: QObject | null): void {
    const previous = this.#parent;
    this.#parent = parent;
    if (previous) {
      previous.#children!.delete(this);
      previous.#childList = undefined;
    }
    if (parent) {
      (parent.#children ??= new Set()).add(this);
      parent.#childList = undefined;
      this[ENDPOINT].shield ??= parent[ENDPOINT].shield;
    }
    guard(() => previous?.sendEvent({ type: 'childRemoved', child: this }));
    guard(() => this.#parent === parent && parent?.sendEvent({ type: 'childAdded', child: this }));
  }
}
