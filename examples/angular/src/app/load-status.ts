import { Component, input, type ResourceRef } from '@angular/core';
import { ReasonPipe } from './errors';

/** Says that a resource is loading, or why it has failed, and offers a retry. The content names the resource. */
@Component({
  selector: 'app-load-status',
  imports: [ReasonPipe],
  template: `
    @if (of().isLoading()) {
      <p role="status">Loading…</p>
    } @else if (of().error(); as error) {
      <p role="alert"><ng-content /> could not be loaded. {{ error | reason }}</p>
      <button (click)="of().reload()">Try again</button>
    }
  `,
})
export class LoadStatus {
  readonly of = input.required<Pick<ResourceRef<unknown>, 'isLoading' | 'error' | 'reload'>>();
}
