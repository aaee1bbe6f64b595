import { HttpClient } from '@angular/common/http';
import { Component, inject, signal } from '@angular/core';
import { injectTask, toState, type InjectedRun } from 'rxjs-qt/angular';
import { TransferRow } from './transfer-row';
import type { RemoteFile } from './types';

@Component({ imports: [TransferRow], templateUrl: './queue-page.html' })
export class QueuePage {
  private readonly http = inject(HttpClient);

  protected readonly files = toState(() => this.http.get<RemoteFile[]>('/api/files'), {
    holdPendingTask: true,
  });
  protected readonly runs = signal<Record<string, InjectedRun<RemoteFile, void> | undefined>>({});
  protected readonly isPaused = signal(false);

  /** Three files at a time, and a file that is started twice keeps its one run. Leaving the page closes the open requests. */
  readonly download = injectTask(
    async ({ name, size }: RemoteFile, { signal, setProgressValue }) => {
      const response = await fetch(`/api/files/${name}`, { signal });
      if (!response.ok) throw new Error(`The server answered ${response.status}.`);
      let received = 0;
      const reader = response.body!.getReader();
      for (let step = await reader.read(); !step.done; step = await reader.read()) {
        received += step.value.length;
        setProgressValue(received);
      }
      if (received < size) throw new Error('The file ended early.');
    },
    { mode: 'join', key: (file) => file.name, concurrency: 3 },
  );

  protected start(files: RemoteFile[]): void {
    const runs = Object.fromEntries(files.map((file) => [file.name, this.download.run(file)]));
    this.runs.update((earlier) => ({ ...earlier, ...runs }));
  }

  protected togglePause(): void {
    this.isPaused.update((isPaused) => !isPaused);
    if (this.isPaused()) this.download.suspend();
    else this.download.resume();
  }
}
