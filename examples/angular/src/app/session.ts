import { HttpClient } from '@angular/common/http';
import { inject, Injectable } from '@angular/core';
import { Router, type CanActivateFn } from '@angular/router';
import { toState, until } from 'rxjs-qt/angular';

@Injectable({ providedIn: 'root' })
export class Session {
  private readonly http = inject(HttpClient);
  readonly user = toState(() => this.http.get<{ name: string }>('/api/session'));
}

/** Holds the navigation until the session is known. */
export const signedIn: CanActivateFn = () => {
  const home = inject(Router).parseUrl('/');
  return until(inject(Session).user, ({ status }) => status !== 'pending').then(
    ({ status }) => status === 'fulfilled' || home,
  );
};
