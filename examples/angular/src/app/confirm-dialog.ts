import { Component, viewChild, type ElementRef } from '@angular/core';
import { defer, finalize, fromEvent, map } from 'rxjs';
import { firstValue, type Lifetime } from 'rxjs-qt';

@Component({
  selector: 'app-confirm-dialog',
  template: `
    <dialog #dialog>
      <form method="dialog">
        <h1><ng-content /></h1>
        <button value="no">No</button>
        <button value="yes" class="primary">Yes</button>
      </form>
    </dialog>
  `,
})
export class ConfirmDialog {
  private readonly dialog = viewChild.required<ElementRef<HTMLDialogElement>>('dialog');

  /** The dialog is open until the user answers. If `owner` ends first, it closes, and the promise is rejected. */
  ask(owner: Lifetime): Promise<boolean> {
    const dialog = this.dialog().nativeElement;
    return defer(() => {
      dialog.returnValue = 'no';
      dialog.showModal();
      return fromEvent(dialog, 'close');
    }).pipe(
      map(() => dialog.returnValue === 'yes'),
      finalize(() => dialog.close()),
      firstValue({ context: owner }),
    );
  }
}
