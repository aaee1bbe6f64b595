import { HttpClient } from '@angular/common/http';
import { Component, computed, inject, viewChild } from '@angular/core';
import { timer } from 'rxjs';
import { rejectOn } from 'rxjs-qt';
import { injectTask, toState } from 'rxjs-qt/angular';
import { ConfirmDialog } from './confirm-dialog';
import { Jobs } from './jobs';

@Component({ imports: [ConfirmDialog], templateUrl: './editor-page.html' })
export class EditorPage {
  private readonly http = inject(HttpClient);
  private readonly jobs = inject(Jobs);
  private readonly dialog = viewChild.required(ConfirmDialog);

  protected readonly document = toState(() => this.http.get<{ text: string }>('/api/document'), {
    holdPendingTask: true,
  });

  /** One save at a time, and only the newest edit waits. Leaving the page loses no edit. */
  readonly save = injectTask((text: string) => this.http.put('/api/document', { text }), {
    mode: 'latest',
    onDestroy: 'finish',
  });

  /** A second press is ignored. Leaving the page ends the function at whichever wait it stands. */
  readonly publish = injectTask(
    async (_, { wait, lifetime, setProgressText }) => {
      if (!(await wait(this.dialog().ask()))) return undefined;
      setProgressText('Publishing…');
      await wait(this.save.idle());
      const job = await wait(this.jobs.publish(lifetime));
      return wait(job.finished.pipe(rejectOn(job.failed)), { timeout: 30_000, label: 'publish' });
    },
    { mode: 'exhaust' },
  );

  /** Each edit starts the wait anew. */
  readonly pause = injectTask(() => timer(20_000), { mode: 'switch' });

  protected readonly saveStatus = computed(() => {
    if (this.save.isRunning()) return 'Saving…';
    return this.save.error() ? 'The last edit could not be saved' : 'All edits are saved';
  });

  constructor() {
    this.pause.run();
  }

  protected edit(text: string): void {
    this.save.run(text);
    this.pause.run();
  }
}
