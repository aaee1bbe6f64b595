import { HttpClient } from '@angular/common/http';
import { Component, inject } from '@angular/core';
import type { Routes } from '@angular/router';
import { repeat } from 'rxjs';
import { toState } from 'rxjs-qt/angular';
import { Session, signedIn } from './session';
import type { LoggedRequest } from './types';

@Component({
  template: `
    <section class="card">
      <header>
        <div>
          <h1>What the server has seen</h1>
          <p>
            Signed in as {{ user().value?.name }}. A request is closed if the browser left before its answer.
          </p>
        </div>
      </header>
      @if (log().status === 'rejected') {
        <p role="alert">The log could not be loaded.</p>
      }
      <ul class="log">
        @for (request of log().value; track $index) {
          <li [class]="request.status">
            <code>{{ request.line }}</code> <span class="badge">{{ request.status }}</span>
          </li>
        }
      </ul>
    </section>
  `,
})
export class RequestsPage {
  private readonly http = inject(HttpClient);
  protected readonly user = inject(Session).user;
  protected readonly log = toState(() =>
    this.http.get<LoggedRequest[]>('/api/log', { transferCache: false }).pipe(repeat({ delay: 500 })),
  );
}

/** The guard is loaded with the page, so that `until` stays out of the first bundle. */
export const routes: Routes = [{ path: '', component: RequestsPage, canActivate: [signedIn] }];
