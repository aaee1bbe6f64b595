import { provideHttpClient } from '@angular/common/http';
import { Component, provideBrowserGlobalErrorListeners } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideRouter, RouterLink, RouterLinkActive, RouterOutlet } from '@angular/router';
import { provideTeardownFilter } from 'rxjs-qt/angular';
import { QueuePage } from './queue-page';

@Component({
  template: `
    <section class="card">
      <h1>Nothing is downloading</h1>
      <p>
        Leaving the queue destroyed its component, and with it the owner of the downloads. Every open request
        was aborted, and the page needed no clean-up code for that.
      </p>
    </section>
  `,
})
class AboutPage {}

@Component({
  selector: 'app-root',
  imports: [RouterLink, RouterLinkActive, RouterOutlet],
  template: `
    <nav>
      <strong>rxjs-qt</strong>
      <a routerLink="/queue" routerLinkActive="active">Queue</a>
      <a routerLink="/about" routerLinkActive="active">About</a>
    </nav>
    <main><router-outlet /></main>
  `,
})
class App {}

void bootstrapApplication(App, {
  providers: [
    provideBrowserGlobalErrorListeners(),
    provideTeardownFilter(),
    provideHttpClient(),
    provideRouter([
      { path: 'queue', component: QueuePage },
      { path: 'about', component: AboutPage },
      { path: '**', redirectTo: 'queue' },
    ]),
  ],
});
