import { afterNextRender, ApplicationRef, Component, inject, signal } from '@angular/core';
import { RouterLink, RouterLinkActive, RouterOutlet } from '@angular/router';
import { DropStrayClicks } from './drop-stray-clicks';
import { ErrorBanner, ReasonPipe } from './errors';
import { KeepFocus } from './keep-focus';
import { Notices } from './notices';

@Component({
  selector: 'app-root',
  imports: [ReasonPipe, RouterLink, RouterLinkActive, RouterOutlet],
  hostDirectives: [DropStrayClicks, KeepFocus],
  template: `
    <nav>
      <strong>
        rxjs-qt
        @if (isLocked()) {
          <span class="detail">is loading…</span>
        }
      </strong>
      <a routerLink="/queue" routerLinkActive="active">Queue</a>
      <a routerLink="/upload" routerLinkActive="active">Upload</a>
      <a routerLink="/tickets" routerLinkActive="active">Tickets</a>
      <a routerLink="/editor" routerLinkActive="active">Editor</a>
      <a routerLink="/requests" routerLinkActive="active">Requests</a>
    </nav>
    <main tabindex="-1">
      @if (banner.error(); as error) {
        <aside class="rejected">
          <p role="alert">Something has failed. {{ error | reason }}</p>
          <button (click)="banner.error.set(undefined)">Dismiss</button>
        </aside>
      }
      @if (notices.current(); as notice) {
        <aside class="canceled">
          <p role="status">{{ notice.text }}</p>
          @if (notice.retryUrl) {
            <a [href]="notice.retryUrl">Try again</a>
          } @else {
            <button (click)="notices.current.set(undefined)">Dismiss</button>
          }
        </aside>
      }
      <fieldset role="none" [disabled]="isLocked()">
        <router-outlet />
      </fieldset>
    </main>
  `,
})
export class App {
  protected readonly banner = inject(ErrorBanner);
  protected readonly notices = inject(Notices);

  /**
   * The server's HTML shows before the scripts have come, and what is typed into it would be lost.
   * So all controls are locked until the app is stable in the browser: by then the page has its code and data.
   */
  protected readonly isLocked = signal(true);

  constructor() {
    const application = inject(ApplicationRef);
    afterNextRender(() => application.whenStable().then(() => this.isLocked.set(false)));
  }
}
