import { TestBed } from '@angular/core/testing';
import { Subject } from 'rxjs';
import { NameDialogs } from './a-dialog-with-a-result';
import { Dialogs } from './confirm-dialog';

/** A dialog service whose dialogs stay open until they are answered or closed. */
class FakeDialogs {
  readonly open = new Set<(answer?: boolean) => void>();

  ask() {
    const closed = new Subject<boolean>();
    const close = (answer?: boolean) => {
      this.open.delete(close);
      if (answer !== undefined) closed.next(answer);
      closed.complete();
    };
    this.open.add(close);
    return { closed, close };
  }

  answer(isSure: boolean): void {
    this.open.forEach((close) => close(isSure));
  }

  dismiss(): void {
    this.open.forEach((close) => close());
  }
}

/** Its dialogs emit their result and close in one tick. Neither of their sources ever completes. */
class FakeNameDialogs {
  readonly shown = new Set<{ saved: Subject<string>; close(): void }>();

  open() {
    const dialog = {
      saved: new Subject<string>(),
      closed: new Subject<void>(),
      close: () => void (this.shown.delete(dialog) && dialog.closed.next()),
    };
    this.shown.add(dialog);
    return dialog;
  }

  save(name: string): void {
    this.shown.forEach(({ saved }) => saved.next(name));
    this.dismiss();
  }

  dismiss(): void {
    this.shown.forEach(({ close }) => close());
  }
}

export const provideDialogs = () => [
  { provide: Dialogs, useFactory: () => new FakeDialogs() },
  { provide: NameDialogs, useFactory: () => new FakeNameDialogs() },
];
export const nameDialogs = () => TestBed.inject(NameDialogs) as FakeNameDialogs;
export const dialogs = () => TestBed.inject(Dialogs) as FakeDialogs;
