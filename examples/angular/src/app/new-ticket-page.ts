import { HttpClient } from '@angular/common/http';
import { Component, inject } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { Router } from '@angular/router';
import { injectTask } from 'rxjs-qt/angular';
import { ReasonPipe } from './errors';
import type { Ticket } from './types';

@Component({
  imports: [FormsModule, ReasonPipe],
  template: `
    <section class="card">
      <header>
        <div>
          <h1>New ticket</h1>
          <p>The server refuses a title that is empty or taken.</p>
        </div>
      </header>
      <form tabindex="-1" (ngSubmit)="create.run(title.value)">
        <input #title aria-label="Title" placeholder="What is wrong?" />
        <button class="primary" [disabled]="create.isRunning()">Create</button>
      </form>
      @if (create.error(); as error) {
        <p role="alert">Not created. {{ error | reason }}</p>
      }
    </section>
  `,
})
export class NewTicketPage {
  private readonly http = inject(HttpClient);
  private readonly router = inject(Router);

  /**
   * The form stays locked until the next page is there. A user who has left is not pulled back,
   * nor is one whose own next page is still loading.
   */
  readonly create = injectTask((title: string) => this.http.post<Ticket>('/api/tickets', { title }), {
    mode: 'exhaust',
    onDestroy: 'finish',
    onSuccess: ({ id }) => this.router.currentNavigation() ?? this.router.navigate(['/tickets', id]),
  });
}
