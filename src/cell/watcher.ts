import * as hearing from '../errors/hearing';
import { guard } from '../errors/report';
import type { Unhook } from '../lifetime/scope';
import { Cell, type State } from './cell';

/** A cell that waits on an input, and leaves it to a reaction what follows. It does not handle a rejection. */
export class Watcher extends Cell {
  /** Set while it is watching. It holds the input, so it goes as soon as it can. */
  #react?: () => void;

  /** Runs `react` at the moment at which `input` is settled, unless this cell is settled first. */
  watch(input: Cell, react: () => void): this {
    if (!this.isPending) return this;
    this.#react = react;
    return this.follow(input);
  }

  get isWatching(): boolean {
    return this.#react !== undefined;
  }

  stopWatching(): void {
    this.#react = undefined;
    this.leaveInput();
  }

  override inputSettled(input: Cell): void {
    const react = this.#react;
    // After the watch, the input can only be a promise that this cell was resolved with.
    if (!react) return super.inputSettled(input);
    this.stopWatching();
    guard(react);
  }

  override settle(state: State, value: unknown): void {
    this.#react = undefined;
    super.settle(state, value);
  }
}

/** Takes the outcome of `input` at the moment of its settling. It counts as waiting until it is stopped. */
export function receive(input: Cell, take: () => void): Unhook {
  const leave = hearing.waiterCame(input);
  const watcher = new Watcher().watch(input, () => {
    hearing.handedOver(input);
    take();
  });
  return () => {
    watcher.stopWatching();
    leave();
  };
}
