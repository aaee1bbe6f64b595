import { noop } from 'rxjs';
import { Scope, type Unhook } from './scope';

/** Counts what is unfinished. */
export class Busy {
  count = 0;
  /** Ends when the count is next at 0. */
  #spell?: Scope;

  enter(): void {
    this.count++;
  }

  leave(): void {
    if (--this.count > 0) return;
    const spell = this.#spell;
    this.#spell = undefined;
    spell?.end();
  }

  /** Runs `hook` as soon as nothing is unfinished, which may be at once. */
  onIdle(hook: () => void): Unhook {
    if (this.count > 0) return (this.#spell ??= new Scope()).onDestroy(hook);
    hook();
    return noop;
  }
}
