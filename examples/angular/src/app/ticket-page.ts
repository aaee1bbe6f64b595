import { httpResource } from '@angular/common/http';
import { Component, input } from '@angular/core';
import { LoadStatus } from './load-status';
import { TicketRow } from './ticket-row';
import type { Ticket } from './types';

@Component({
  imports: [LoadStatus, TicketRow],
  template: `
    <section class="card">
      <header>
        <h1>Ticket {{ id() }}</h1>
      </header>
      <app-load-status [of]="ticket">The ticket</app-load-status>
      @if (ticket.hasValue()) {
        <ul class="tickets">
          <li app-ticket [ticket]="ticket.value()"></li>
        </ul>
      }
    </section>
  `,
})
export class TicketPage {
  readonly id = input.required<string>();
  protected readonly ticket = httpResource<Ticket>(() => `/api/tickets/${encodeURIComponent(this.id())}`);
}
