import { TestBed } from '@angular/core/testing';
import { Subject } from 'rxjs';
import { Dialogs } from './confirm-dialog';

/** A dialog service whose dialogs stay open until they are answered or closed. */
class FakeDialogs {
  readonly open = new Set<(answer?: boolean) => void>();

  ask() {
    const closed = new Subject<boolean | undefined>();
    const close = (answer?: boolean) => {
      this.open.delete(close);
      closed.next(answer);
      closed.complete();
    };
    this.open.add(close);
    return { closed, close };
  }

  answer(isSure: boolean): void {
    this.open.forEach((close) => close(isSure));
  }
}

export const provideDialogs = () => ({ provide: Dialogs, useFactory: () => new FakeDialogs() });
export const dialogs = () => TestBed.inject(Dialogs) as FakeDialogs;
