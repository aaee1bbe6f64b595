import { Component, inject } from '@angular/core';
import { RouterLink, RouterLinkActive, RouterOutlet } from '@angular/router';
import { ErrorBanner, ReasonPipe } from './errors';

@Component({
  selector: 'app-root',
  imports: [ReasonPipe, RouterLink, RouterLinkActive, RouterOutlet],
  template: `
    <nav>
      <strong>rxjs-qt</strong>
      <a routerLink="/queue" routerLinkActive="active">Queue</a>
      <a routerLink="/upload" routerLinkActive="active">Upload</a>
      <a routerLink="/tickets" routerLinkActive="active">Tickets</a>
      <a routerLink="/editor" routerLinkActive="active">Editor</a>
      <a routerLink="/requests" routerLinkActive="active">Requests</a>
    </nav>
    @if (banner.error(); as error) {
      <aside>
        <p role="alert">Something has failed. {{ error | reason }}</p>
        <button (click)="banner.error.set(undefined)">Dismiss</button>
      </aside>
    }
    <main><router-outlet /></main>
  `,
})
export class App {
  protected readonly banner = inject(ErrorBanner);
}
