import type { Observable } from 'rxjs';
import { checkString } from '../core/checks';
import { guard } from '../core/report';
import { QSignal } from '../signal/q-signal';
import { watchValue } from '../signal/watch-value';
import type { QObject } from './q-object';

/** The dynamic properties of one object. */
export class Properties {
  readonly values = new Map<string, unknown>();
  /** Not one of the object's signals, so `blockSignals` and `disconnect` leave it alone, as they do events. */
  readonly #changed: QSignal;

  constructor(readonly object: QObject) {
    this.#changed = new QSignal({ onDestroy: (end) => object.onDestroy(end) });
  }

  get(name: string): unknown {
    checkString(name, 'name');
    return this.values.get(name);
  }

  set(name: string, value: unknown): void {
    if (Object.is(this.get(name), value)) return;
    if (value === undefined) this.values.delete(name);
    else this.values.set(name, value);
    guard(() => this.object.sendEvent({ type: 'dynamicPropertyChange', propertyName: name }));
    this.#changed.emit();
  }

  watch(name: string): Observable<unknown> {
    checkString(name, 'name');
    return watchValue(this.#changed, () => this.get(name));
  }
}
