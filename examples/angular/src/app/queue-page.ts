import { httpResource } from '@angular/common/http';
import { Component, inject, signal, type OnDestroy } from '@angular/core';
import { injectTask, type InjectedRun } from 'rxjs-qt/angular';
import { LoadStatus } from './load-status';
import { Notices } from './notices';
import { TransferRow } from './transfer-row';
import type { RemoteFile } from './types';

@Component({
  imports: [LoadStatus, TransferRow],
  templateUrl: './queue-page.html',
  // A listener that gives false makes the browser ask before it closes the tab.
  host: { '(window:beforeunload)': '!download.isRunning()' },
})
export class QueuePage implements OnDestroy {
  private readonly notices = inject(Notices);

  protected readonly files = httpResource<RemoteFile[]>(() => '/api/files');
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

  ngOnDestroy(): void {
    this.notices.tellCanceled(this.download.running() + this.download.waiting(), 'download');
  }

  protected start(file: RemoteFile): void {
    const run = this.download.run(file);
    this.runs.update((runs) => ({ ...runs, [file.name]: run }));
  }

  /** Its button is only `aria-disabled` meanwhile, which keeps the focus but lets a click through. */
  protected startAll(files: RemoteFile[]): void {
    if (!this.download.isRunning()) files.forEach((file) => this.start(file));
  }

  protected pause(): void {
    this.isPaused.set(true);
    this.download.suspend();
  }

  protected resume(): void {
    this.isPaused.set(false);
    this.download.resume();
  }
}
