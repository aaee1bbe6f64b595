import type { Observable } from 'rxjs';
import { checkString } from '../errors/checks';
import { guard } from '../errors/report';
import { Changes } from '../lifetime/changes';
import type { EventReceiver } from './events';

/** The dynamic properties of one object. */
export class Properties {
  readonly values = new Map<string, unknown>();
  /** No `QSignal`, since `blockSignals` and `disconnect` must leave it alone, as they do events. */
  readonly #changes = new Changes();

  constructor(readonly object: EventReceiver) {
    object.onDestroy(() => this.#changes.end());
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
    this.#changes.notify();
  }

  watch(name: string): Observable<unknown> {
    checkString(name, 'name');
    return this.#changes.watch(() => this.get(name));
  }
}
