import { HttpClient, httpResource } from '@angular/common/http';
import { Component, computed, inject, linkedSignal, signal, viewChild } from '@angular/core';
import { timer } from 'rxjs';
import { rejectOn } from 'rxjs-qt';
import { injectTask } from 'rxjs-qt/angular';
import { ConfirmDialog } from './confirm-dialog';
import { ReasonPipe } from './errors';
import { Jobs } from './jobs';
import { LoadStatus } from './load-status';

@Component({
  imports: [ConfirmDialog, LoadStatus, ReasonPipe],
  templateUrl: './editor-page.html',
  host: { '(window:beforeunload)': 'warnIfUnsaved($event)' },
})
export class EditorPage {
  private readonly http = inject(HttpClient);
  private readonly jobs = inject(Jobs);
  private readonly leaveDialog = viewChild.required<ConfirmDialog>('leaveDialog');
  private readonly publishDialog = viewChild.required<ConfirmDialog>('publishDialog');

  protected readonly document = httpResource<{ text: string }>(() => '/api/document');
  protected readonly text = linkedSignal(() => (this.document.hasValue() ? this.document.value().text : ''));
  protected readonly published = signal<{ edition: number; text: string } | undefined>(undefined);

  /** Typing sends one request after each pause, and never two at a time. */
  readonly save = injectTask((text: string) => this.http.put('/api/document', { text }), {
    mode: 'latest',
    debounce: 500,
    onDestroy: 'finish',
  });

  private readonly isSaved = computed(() => !this.save.isRunning() && !this.save.error());

  /**
   * The route's guard. It sends the last edit, and asks the user if that fails or takes too long.
   * A second navigation meanwhile shares the answer.
   */
  readonly mayLeave = injectTask(
    async (_, task) => {
      await task.wait(this.save.flush({ timeout: 10_000 }).catch(() => {}));
      return this.isSaved() || this.leaveDialog().ask(task.lifetime);
    },
    { mode: 'join' },
  );

  /** A second press is ignored. Leaving the page ends the function at whichever wait it stands. */
  readonly publish = injectTask(
    async (_, task) => {
      if (!(await this.publishDialog().ask(task.lifetime))) return;
      task.setProgressText('Publishing…');
      await task.wait(this.save.flush());
      if (!this.isSaved()) throw new Error('The last edit is not saved.');
      const text = this.text();
      const job = await task.wait(this.jobs.publish(task.lifetime), { finish: true });
      const { edition } = await task.wait(job.finished.pipe(rejectOn(job.failed)), {
        timeout: 30_000,
        label: 'publish',
      });
      this.published.set({ edition, text });
    },
    { mode: 'exhaust' },
  );

  /** Each edit starts the wait anew. */
  readonly pause = injectTask(() => timer(20_000), { mode: 'switch' });

  constructor() {
    this.pause.run();
  }

  protected edit(text: string): void {
    this.text.set(text);
    this.save.run(text);
    this.pause.run();
    this.publish.reset();
  }

  /** No guard runs when the tab is closed, so there the browser asks. */
  protected warnIfUnsaved(event: Event): void {
    if (!this.isSaved()) event.preventDefault();
  }
}
