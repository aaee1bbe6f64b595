import { httpResource } from '@angular/common/http';
import { inject, Injectable } from '@angular/core';
import { Router, type CanActivateFn } from '@angular/router';
import { map } from 'rxjs';
import { when } from 'rxjs-qt/angular';
import { ErrorBanner } from './errors';

@Injectable({ providedIn: 'root' })
export class Session {
  readonly user = httpResource<{ name: string }>(() => '/api/session');
}

/**
 * Holds the navigation until the session is known. If that fails, it says so, and the next visit tries again.
 * The router unsubscribes when the user goes elsewhere meanwhile.
 */
export const signedIn: CanActivateFn = () => {
  const { user } = inject(Session);
  const banner = inject(ErrorBanner);
  const home = inject(Router).parseUrl('/');
  if (user.error()) user.reload();
  return when(() => !user.isLoading()).pipe(
    map(() => {
      if (user.hasValue()) return true;
      banner.error.set(user.error());
      return home;
    }),
  );
};
