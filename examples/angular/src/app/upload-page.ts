import { HttpClient, HttpEventType } from '@angular/common/http';
import { Component, inject, signal, type OnDestroy } from '@angular/core';
import { tap } from 'rxjs';
import { injectTask, type InjectedRun } from 'rxjs-qt/angular';
import { Notices } from './notices';
import { TransferRow } from './transfer-row';

@Component({
  imports: [TransferRow],
  // A listener that gives false makes the browser ask before it closes the tab.
  host: { '(window:beforeunload)': '!upload.isRunning()' },
  template: `
    <section class="card">
      <header>
        <div>
          <h1>Upload</h1>
          <p>The server counts the bytes, and keeps nothing. Leaving cancels an unfinished upload.</p>
        </div>
        <input #picker type="file" multiple aria-label="Files" (change)="add(picker)" />
      </header>
      <ul class="transfers">
        @for (run of runs(); track run.input) {
          <li app-transfer [file]="run.input" [run]="run" (retry)="retry(run)"></li>
        }
      </ul>
    </section>
  `,
})
export class UploadPage implements OnDestroy {
  private readonly http = inject(HttpClient);
  private readonly notices = inject(Notices);
  protected readonly runs = signal<InjectedRun<File, unknown>[]>([]);

  /**
   * The Observable runs to its completion, so its first event does not end the upload.
   * A file that is retried twice keeps its one run.
   */
  readonly upload = injectTask(
    (file: File, { setProgressValue }) =>
      this.http
        .post('/api/uploads', file, { observe: 'events', reportProgress: true })
        .pipe(tap((event) => event.type === HttpEventType.UploadProgress && setProgressValue(event.loaded))),
    { mode: 'join', key: (file) => file, concurrency: 2 },
  );

  ngOnDestroy(): void {
    this.notices.tellCanceled(this.upload.running() + this.upload.waiting(), 'upload');
  }

  protected add(picker: HTMLInputElement): void {
    const added = Array.from(picker.files ?? [], (file) => this.upload.run(file));
    this.runs.update((runs) => [...runs, ...added]);
    picker.value = '';
  }

  protected retry(failed: InjectedRun<File, unknown>): void {
    const again = this.upload.run(failed.input);
    this.runs.update((runs) => runs.map((run) => (run === failed ? again : run)));
  }
}
