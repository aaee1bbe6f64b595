import { inject, Injectable } from '@angular/core';
import { Router } from '@angular/router';
import { BehaviorSubject, fromEvent, interval, shareReplay, Subject } from 'rxjs';

/** It lasts as long as the app, and so may all that it starts. */
@Injectable({ providedIn: 'root' })
export class Cart {
  readonly items = new BehaviorSubject<string[]>([]);
  readonly saved = new Subject<void>();
  readonly replayed = this.items.pipe(shareReplay(1));

  constructor() {
    inject(Router).events.subscribe();
    fromEvent(window, 'online').subscribe();
    interval(60_000).subscribe();
    document.addEventListener('visibilitychange', () => this.items.next([]));
  }
}
