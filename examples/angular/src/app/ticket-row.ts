import { Component, inject, input } from '@angular/core';
import { RouterLink } from '@angular/router';
import { ReasonPipe } from './errors';
import { Tickets } from './tickets';
import type { Ticket } from './types';

@Component({
  selector: 'li[app-ticket]',
  imports: [ReasonPipe, RouterLink],
  host: { tabindex: '-1' },
  template: `
    @let id = ticket().id;
    <a class="name" [routerLink]="['/tickets', id]">{{ ticket().title }}</a>
    <span class="action">
      @if (tickets.isClosed(ticket())) {
        <span class="badge fulfilled">closed</span>
      } @else {
        <button [disabled]="tickets.close.isRunning(id)" (click)="tickets.close.run(id)">Close</button>
      }
    </span>
    @if (tickets.close.errorOf(id); as error) {
      <p role="alert">Not closed. {{ error | reason }}</p>
    }
  `,
})
export class TicketRow {
  protected readonly tickets = inject(Tickets);
  readonly ticket = input.required<Ticket>();
}
