import * as hearing from '../errors/hearing';
import { inTwoMicrotasks } from '../util/enqueue';
import { Cell, receiverFor } from './cell';
import { Link } from './link';
import { resolve } from './resolution';
import { Watcher } from './watcher';

/**
 * The cells of one `finally`, oldest first. The last takes on the outcome of `input` when the result of
 * `handler` is settled, as late as a native promise would. Canceling it drops no clean-up.
 */
export function finallyChain(input: Cell, handler: () => unknown): [link: Link, outcome: Cell, last: Cell] {
  const clean = (): void => {
    const result = handler();
    const cleaned = new Cell();
    resolve(cleaned, result);
    outcome.leaveInput();
    outcome.watch(cleaned, () => {
      hearing.handedOver(cleaned);
      const { state, value } = cleaned.state === 'rejected' ? cleaned : input;
      inTwoMicrotasks(() => receiverFor(outcome).settle(state, value));
    });
  };
  const link = new Link(input, clean, clean);
  // Until the handler has returned, it follows the link, and so takes what the handler throws.
  const outcome = new Watcher().follow(link);
  return [link, outcome, new Cell().follow(outcome)];
}
