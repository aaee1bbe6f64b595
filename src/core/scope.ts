import { noop } from 'rxjs';
import { guard } from './report';

export type Unhook = () => void;

/** The key under which a `QObject` keeps its scope. */
export const SCOPE = /* @__PURE__ */ Symbol();

interface Entry {
  previous: Entry;
  next: Entry;
  /** Unset once it has run or was removed. */
  hook?: () => void;
}

/** The hooks on one lifetime: a ring through the scope itself, since a `Set` is slow to fill and empty often. */
export class Scope implements Entry {
  previous: Entry = this;
  next: Entry = this;
  ended = false;
  /** Runs when the last hook is removed before the end. */
  onEmpty?: () => void;

  /** On an ended scope, the hook runs at once. */
  add(hook: () => void): Unhook {
    if (this.ended) {
      hook();
      return noop;
    }
    const entry: Entry = { previous: this.previous, next: this, hook };
    this.previous = this.previous.next = entry;
    return () => {
      // Nothing is detached after the end: Angular skips the hook after one that removes itself.
      if (take(entry) && this.next === this && !this.ended) this.onEmpty?.();
    };
  }

  end(): void {
    this.ended = true;
    while (this.next !== this) guard(take(this.next)!);
  }
}

/** Takes an entry out of its ring, and gives its hook if it was still there. */
function take(entry: Entry): Entry['hook'] {
  const { previous, next, hook } = entry;
  previous.next = next;
  next.previous = previous;
  entry.previous = entry.next = entry;
  entry.hook = undefined;
  return hook;
}
