import { Component, viewChild, type ElementRef } from '@angular/core';
import { fromEvent } from 'rxjs';
import type { Task } from 'rxjs-qt';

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

  /** The dialog is open until the user answers, or the task ends. */
  async ask({ wait, ensure }: Task): Promise<boolean> {
    const dialog = this.dialog().nativeElement;
    dialog.returnValue = 'no';
    dialog.showModal();
    ensure(() => dialog.close());
    await wait(fromEvent(dialog, 'close'));
    return dialog.returnValue === 'yes';
  }
}
