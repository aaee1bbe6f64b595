import { DecimalPipe } from '@angular/common';
import { Component, computed, input, output } from '@angular/core';
import type { InjectedRun } from 'rxjs-qt/angular';
import { ReasonPipe } from './errors';
import type { RemoteFile } from './types';

/** Shows one file, and how its latest run stands. */
@Component({
  selector: 'li[app-transfer]',
  imports: [DecimalPipe, ReasonPipe],
  host: { '[class]': 'status()' },
  template: `
    <span class="name">{{ file().name }}</span>
    <span class="detail">
      @if (status() === 'rejected') {
        {{ state()?.error | reason }}
      } @else {
        {{ bytes() / 1e6 | number: '1.1-1' }} of {{ file().size / 1e6 | number: '1.1-1' }} MB
      }
    </span>
    <span class="badge">{{ status() }}</span>
    <span class="action">
      @if (status() === 'waiting' || status() === 'running') {
        <button (click)="run()?.cancel()">Cancel</button>
      } @else if (status() === 'rejected' || status() === 'canceled') {
        <button (click)="retry.emit()">Retry</button>
      }
    </span>
    <progress [value]="bytes()" [max]="file().size" [attr.aria-label]="file().name"></progress>
  `,
})
export class TransferRow {
  readonly file = input.required<RemoteFile>();
  readonly run = input<InjectedRun<unknown, unknown>>();
  readonly retry = output();

  protected readonly state = computed(() => this.run()?.state());
  protected readonly status = computed(() => this.state()?.status ?? 'ready');
  protected readonly bytes = computed(() => this.state()?.progress.value ?? 0);
}
