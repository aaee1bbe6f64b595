import { httpResource } from '@angular/common/http';
import { Component } from '@angular/core';
import { RouterLink } from '@angular/router';
import { LoadStatus } from './load-status';
import { TicketRow } from './ticket-row';
import type { Ticket } from './types';

@Component({
  imports: [LoadStatus, RouterLink, TicketRow],
  template: `
    <section class="card">
      <header>
        <div>
          <h1>Tickets</h1>
          <p>The roof has to be mended before the ceiling is painted.</p>
        </div>
        <button class="primary" routerLink="new">New ticket</button>
      </header>
      <app-load-status [of]="list">The tickets</app-load-status>
      @if (list.hasValue()) {
        <ul class="tickets">
          @for (ticket of list.value(); track ticket.id) {
            <li app-ticket [ticket]="ticket"></li>
          }
        </ul>
      }
    </section>
  `,
})
export class TicketsPage {
  protected readonly list = httpResource<Ticket[]>(() => '/api/tickets');
}
