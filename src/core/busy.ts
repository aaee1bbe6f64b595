import { Observable } from 'rxjs';
import { Scope } from './scope';

/** Counts what is unfinished. */
export class Busy {
  #count = 0;
  /** Ends when the count is next at 0. */
  #spell?: Scope;

  /** Emits as soon as nothing is unfinished. */
  readonly idle = new Observable<void>((subscriber) => {
    if (this.#count === 0) return subscriber.next();
    this.#spell ??= new Scope();
    return this.#spell.onDestroy(() => subscriber.next());
  });

  enter(): void {
    this.#count++;
  }

  readonly leave = (): void => {
    if (--this.#count > 0) return;
    const spell = this.#spell;
    this.#spell = undefined;
    spell?.end();
  };
}
