import { signal } from '@angular/core';

export interface RemoteFile {
  name: string;
  size: number;
}

/** One row of the queue. */
export class Download {
  readonly received = signal(0);
  readonly status = signal<'waiting' | 'loading' | 'done' | 'failed' | 'canceled'>('waiting');
  readonly problem = signal('');

  constructor(readonly file: RemoteFile) {}

  /** A failure stays in its row. Were it thrown, it would end the whole queue. */
  async run(abortSignal: AbortSignal): Promise<this> {
    const { name, size } = this.file;
    this.status.set('loading');
    try {
      const response = await fetch(`files/${name}`, { signal: abortSignal });
      if (!response.ok) throw new Error(`The server answered ${response.status}`);
      const reader = response.body!.getReader();
      for (let chunk; (chunk = (await reader.read()).value);)
        this.received.set(this.received() + chunk.length);
      if (this.received() < size) throw new Error('The file ended early');
      this.status.set('done');
    } catch (error) {
      this.status.set(abortSignal.aborted ? 'canceled' : 'failed');
      if (!abortSignal.aborted) this.problem.set((error as Error).message);
    }
    return this;
  }
}
