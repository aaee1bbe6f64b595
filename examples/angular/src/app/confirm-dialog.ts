import { Component, viewChild, type ElementRef } from '@angular/core';
import { fromEvent, map, Observable } from 'rxjs';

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

  /** The dialog is open for as long as somebody waits for the answer. */
  ask(): Observable<boolean> {
    return new Observable((subscriber) => {
      const dialog = this.dialog().nativeElement;
      dialog.returnValue = 'no';
      dialog.showModal();
      fromEvent(dialog, 'close')
        .pipe(map(() => dialog.returnValue === 'yes'))
        .subscribe(subscriber);
      return () => dialog.close();
    });
  }
}
