import { inject, Injectable, signal } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { NavigationStart, Router } from '@angular/router';

/** Holds a word to the user about the last navigation, until the next one starts. */
@Injectable({ providedIn: 'root' })
export class Notices {
  readonly current = signal<{ text: string; retryUrl?: string } | undefined>(undefined);

  constructor() {
    inject(Router)
      .events.pipe(takeUntilDestroyed())
      .subscribe((event) => event instanceof NavigationStart && this.current.set(undefined));
  }

  tellCanceled(count: number, noun: string): void {
    if (count === 0) return;
    this.current.set({ text: `Leaving the page has canceled ${count} ${noun}${count === 1 ? '' : 's'}.` });
  }
}
