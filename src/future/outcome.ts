import { Cell, type State } from '../cell/cell';
import type { Shield } from '../util/shield';

/** The cell of a future. */
export class Outcome extends Cell {
  /** While it is set, it is called in place of any rejection. */
  insteadOfRejecting?: () => void;
  /** All that its settling sets off runs in this. */
  shield?: Shield;

  override reject(reason: unknown): void {
    if (this.insteadOfRejecting) this.insteadOfRejecting();
    else super.reject(reason);
  }

  override settle(state: State, value: unknown): void {
    if (this.shield) this.shield(() => super.settle(state, value));
    else super.settle(state, value);
  }
}
