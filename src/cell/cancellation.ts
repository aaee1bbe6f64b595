import { canceled } from '../errors/exceptions';
import type { Cell } from './cell';

/** Cancels `last` and the cells that it alone waits on, oldest first, as far back as `mayCancel` allows. */
export function cancelChain(last: Cell, mayCancel: (cell: Cell) => boolean = () => true): void {
  const chain = [last];
  // Promises that adopt each other form a ring, which leads back to the start.
  for (let cell = last.input; cell && cell !== last && !cell.isShared && mayCancel(cell); cell = cell.input)
    chain.push(cell);
  const reason = canceled();
  for (const cell of chain.reverse()) cell.cancelInChain(reason);
}
