import { HttpClient } from '@angular/common/http';
import { Component, computed, inject, viewChild } from '@angular/core';
import { timer } from 'rxjs';
import { rejectOn } from 'rxjs-qt';
import { injectTask, toState } from 'rxjs-qt/angular';
import { ConfirmDialog } from './confirm-dialog';
import { ReasonPipe } from './errors';
import { Jobs } from './jobs';

@Component({
  imports: [ConfirmDialog, ReasonPipe],
  templateUrl: './editor-page.html',
  host: { '(window:beforeunload)': 'warnIfUnsaved($event)' },
})
export class EditorPage {
  private readonly http = inject(HttpClient);
  private readonly jobs = inject(Jobs);
  private readonly leaveDialog = viewChild.required<ConfirmDialog>('leaveDialog');
  private readonly publishDialog = viewChild.required<ConfirmDialog>('publishDialog');

  protected readonly document = toState(() => this.http.get<{ text: string }>('/api/document'), {
    holdPendingTask: true,
  });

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
      if (!(await this.publishDialog().ask(task.lifetime))) return undefined;
      task.setProgressText('Publishing…');
      await task.wait(this.save.flush());
      if (!this.isSaved()) throw new Error('The last edit is not saved.');
      const job = await task.wait(this.jobs.publish(task.lifetime), { finish: true });
      return task.wait(job.finished.pipe(rejectOn(job.failed)), { timeout: 30_000, label: 'publish' });
    },
    { mode: 'exhaust' },
  );

  /** Each edit starts the wait anew. */
  readonly pause = injectTask(() => timer(20_000), { mode: 'switch' });

  constructor() {
    this.pause.run();
  }

  protected edit(text: string): void {
    this.save.run(text);
    this.pause.run();
  }

  /** No guard runs when the tab is closed, so there the browser asks. */
  protected warnIfUnsaved(event: Event): void {
    if (!this.isSaved()) event.preventDefault();
  }
}
