import { Component } from '@angular/core';
import { RouterLink, RouterLinkActive, RouterOutlet } from '@angular/router';

@Component({
  selector: 'app-root',
  imports: [RouterLink, RouterLinkActive, RouterOutlet],
  template: `
    <nav>
      <strong>rxjs-qt</strong>
      <a routerLink="/queue" routerLinkActive="active">Queue</a>
      <a routerLink="/upload" routerLinkActive="active">Upload</a>
      <a routerLink="/editor" routerLinkActive="active">Editor</a>
      <a routerLink="/requests" routerLinkActive="active">Requests</a>
    </nav>
    <main><router-outlet /></main>
  `,
})
export class App {}
