import { DecimalPipe } from '@angular/common';
import { HttpClient } from '@angular/common/http';
import { Component, computed, inject, linkedSignal, signal } from '@angular/core';
import { catchError, EMPTY } from 'rxjs';
import { connect, QFuture, toQPromise, type FutureState } from 'rxjs-qt';
import { injectOwner, toState } from 'rxjs-qt/angular';
import { Download, type RemoteFile } from './download';

const LABELS: Record<FutureState | 'ready', string> = {
  ready: 'Ready',
  running: 'Downloading, three at a time',
  suspending: 'Pausing: the open downloads finish first',
  suspended: 'Paused',
  finished: 'Finished',
  failed: 'Failed',
  canceled: 'Canceled',
};

@Component({ imports: [DecimalPipe], templateUrl: './queue-page.html' })
export class QueuePage {
  private readonly http = inject(HttpClient);
  /** Dies with the page, and takes the queue and its requests along. */
  private readonly owner = injectOwner();

  protected readonly files = toState(() => this.http.get<RemoteFile[]>('files').pipe(toQPromise()));
  protected readonly downloads = linkedSignal(() => this.freshRows());
  protected readonly state = signal<FutureState | 'ready'>('ready');
  protected readonly label = computed(() => LABELS[this.state()]);
  protected readonly isActive = computed(() => ['running', 'suspending', 'suspended'].includes(this.state()));
  /** The queue's results, which come in its order however the downloads finish. */
  protected readonly delivered = signal<Download[]>([]);
  protected queue?: QFuture<Download>;

  protected start(): void {
    const context = this.owner;
    this.downloads.set(this.freshRows());
    this.delivered.set([]);
    this.queue = QFuture.mapped(this.downloads(), (download, _, { signal }) => download.run(signal), {
      concurrency: 3,
      context,
    });

    connect(this.queue.watchState(), (state) => this.state.set(state), { context });
    // The state tells of a cancel, so the results need not.
    const results = this.queue.watchResults().pipe(catchError(() => EMPTY));
    connect(results, (download) => this.delivered.update((all) => [...all, download]), { context });
  }

  private freshRows(): Download[] {
    return (this.files().value ?? []).map((file) => new Download(file));
  }
}
