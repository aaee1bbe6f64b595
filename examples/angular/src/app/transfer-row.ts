import { Component, computed, input, output } from '@angular/core';
import type { InjectedRun } from 'rxjs-qt/angular';
import { ReasonPipe } from './errors';
import type { RemoteFile } from './types';

const UNITS = { GB: 1e9, MB: 1e6, kB: 1e3 };

/** Gives "0.5 of 3.2 MB", in the unit that fits the size. */
export function formatAmount(bytes: number, size: number): string {
  for (const [name, unit] of Object.entries(UNITS))
    if (size >= unit) return `${(bytes / unit).toFixed(1)} of ${(size / unit).toFixed(1)} ${name}`;
  return `${bytes} of ${size} B`;
}

/** Shows one file, and how its latest run stands. */
@Component({
  selector: 'li[app-transfer]',
  imports: [ReasonPipe],
  host: { '[class]': 'status()', tabindex: '-1' },
  template: `
    <span class="name">{{ file().name }}</span>
    @if (status() === 'rejected') {
      <span class="detail" role="alert">{{ state()?.error | reason }}</span>
    } @else {
      <span class="detail">{{ amount() }}</span>
    }
    <span class="badge">{{ status() === 'waiting' && isPaused() ? 'paused' : status() }}</span>
    <!-- Each button has a place of its own, so a double click cannot undo itself. -->
    <span class="action">
      @if (status() === 'waiting' || status() === 'running') {
        <button (click)="run()?.cancel()">Cancel</button>
      }
    </span>
    <span class="action">
      @if (status() === 'rejected' || status() === 'canceled') {
        <button (click)="retry.emit()">Retry</button>
      }
    </span>
    <progress [value]="bytes()" [max]="file().size" [attr.aria-label]="file().name"></progress>
  `,
})
export class TransferRow {
  readonly file = input.required<RemoteFile>();
  readonly run = input<InjectedRun<unknown, unknown>>();
  readonly isPaused = input(false);
  readonly retry = output();

  protected readonly state = computed(() => this.run()?.state());
  protected readonly status = computed(() => this.state()?.status ?? 'ready');
  protected readonly bytes = computed(() => this.state()?.progress.value ?? 0);
  protected readonly amount = computed(() => formatAmount(this.bytes(), this.file().size));
}
