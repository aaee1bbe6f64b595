import { httpResource } from '@angular/common/http';
import { Component, input } from '@angular/core';
import { TicketRow } from './ticket-row';
import type { Ticket } from './types';

@Component({
  imports: [TicketRow],
  template: `
    <section class="card">
      <header>
        <h1>Ticket {{ id() }}</h1>
      </header>
      @if (ticket.hasValue()) {
        <ul class="tickets">
          <li app-ticket [ticket]="ticket.value()"></li>
        </ul>
      } @else if (ticket.error()) {
        <p role="alert">The ticket could not be loaded.</p>
      }
    </section>
  `,
})
export class TicketPage {
  readonly id = input.required<string>();
  protected readonly ticket = httpResource<Ticket>(() => `/api/tickets/${this.id()}`);
}
