import { Component, inject, RESPONSE_INIT } from '@angular/core';
import { RouterLink } from '@angular/router';

@Component({
  imports: [RouterLink],
  template: `
    <section class="card">
      <h1>Page not found</h1>
      <p>Nothing is at this address. <a routerLink="/queue">Go to the download queue.</a></p>
    </section>
  `,
})
export class NotFoundPage {
  constructor() {
    const serverResponse = inject(RESPONSE_INIT, { optional: true });
    if (serverResponse) serverResponse.status = 404;
  }
}
