import { Directive, ElementRef, inject } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { filter, fromEvent, pairwise } from 'rxjs';

/**
 * When a click closes a dialog or opens a page, the second half of a double click lands on whatever has
 * come under the pointer. This drops it. Two clicks on one button both arrive: that is for a task's `mode`.
 */
@Directive()
export class DropStrayClicks {
  constructor() {
    fromEvent<MouseEvent>(inject(ElementRef).nativeElement, 'click', { capture: true })
      .pipe(
        pairwise(),
        filter(([first, second]) => second.detail > 1 && second.target !== first.target),
        takeUntilDestroyed(),
      )
      .subscribe(([, stray]) => {
        stray.preventDefault();
        stray.stopPropagation();
      });
  }
}
