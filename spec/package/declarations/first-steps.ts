// The first lines that a user writes: one that awaits an Observable, and one pipe of Angular signals.
import { signal, type DestroyRef } from '@angular/core';
import { switchMap, type Observable } from 'rxjs';
import { contextLifetime, firstValue, rejectOn } from 'rxjs-qt';
import { observe, when } from 'rxjs-qt/angular';

export async function ask(
  socket: { received: Observable<string>; failed: Observable<Error> },
  destroyRef: DestroyRef,
): Promise<string> {
  const reply = await socket.received.pipe(
    rejectOn(socket.failed),
    firstValue({ context: destroyRef, timeout: 5000 }),
  );
  return reply;
}

export class Search {
  readonly query = signal('a');
  readonly connectionError = signal<Error | null>(null);
  readonly isClosed = signal(false);
  readonly hits = observe(this.query).pipe(
    switchMap((query) => this.api.search(query)),
    rejectOn(when(this.connectionError)),
    contextLifetime(when(this.isClosed)),
  );

  constructor(private readonly api: { search(query: string): Observable<string[]> }) {}
}
