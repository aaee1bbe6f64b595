import { HttpClient } from '@angular/common/http';
import { inject, Injectable, signal } from '@angular/core';
import { injectTask } from 'rxjs-qt/angular';
import type { Ticket } from './types';

/** The task is in a service, so every page agrees on how a ticket stands, and leaving one stops no write. */
@Injectable({ providedIn: 'root' })
export class Tickets {
  private readonly http = inject(HttpClient);
  private readonly closedIds = signal<number[]>([]);

  /** Each ticket has its own run and its own error. */
  readonly close = injectTask((id: number) => this.http.post(`/api/tickets/${id}/close`, {}), {
    mode: 'exhaust',
    key: (id) => id,
    onSuccess: (_, id) => this.closedIds.update((ids) => [...ids, id]),
  });

  /** Right also for a ticket that was read before it was closed. */
  isClosed({ id, isClosed }: Ticket): boolean {
    return isClosed || this.closedIds().includes(id);
  }
}
