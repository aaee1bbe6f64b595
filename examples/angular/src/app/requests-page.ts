import { HttpClient } from '@angular/common/http';
import { Component, inject, signal } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import type { Routes } from '@angular/router';
import { repeat, retry, switchMap, tap } from 'rxjs';
import { observe } from 'rxjs-qt/angular';
import { ReasonPipe } from './errors';
import { Session, signedIn } from './session';
import type { LoggedRequest } from './types';

@Component({
  imports: [ReasonPipe],
  template: `
    <section class="card">
      <header>
        <div>
          <h1>What the server has seen</h1>
          <p>
            Signed in as {{ user.value()?.name }}. A request is closed if the browser left before its answer.
          </p>
        </div>
        <label>
          Refresh every
          <select #choice autocomplete="off" (change)="period.set(+choice.value)">
            <option value="500">0.5 s</option>
            <option value="2000">2 s</option>
            <option value="10000">10 s</option>
          </select>
        </label>
      </header>
      @if (error(); as error) {
        <p role="alert">The log could not be loaded. {{ error | reason }} Trying again…</p>
      }
      <ul class="log">
        @for (request of log(); track $index) {
          <li [class]="request.status">
            <code>{{ request.line }}</code> <span class="badge">{{ request.status }}</span>
          </li>
        }
      </ul>
    </section>
  `,
})
export class RequestsPage {
  protected readonly user = inject(Session).user;
  protected readonly period = signal(500);
  protected readonly error = signal<unknown>(undefined);

  private readonly load = inject(HttpClient)
    .get<LoggedRequest[]>('/api/log', { transferCache: false })
    .pipe(tap({ next: () => this.error.set(undefined), error: (error) => this.error.set(error) }));

  /** A new period loads at once, and a failure does not end the polling. Leaving the page does. */
  protected readonly log = toSignal(
    observe(this.period).pipe(switchMap((delay) => this.load.pipe(retry({ delay }), repeat({ delay })))),
  );
}

/** The guard is loaded with the page, so that rxjs-qt stays out of the first bundle. */
export const routes: Routes = [{ path: '', component: RequestsPage, canActivate: [signedIn] }];
