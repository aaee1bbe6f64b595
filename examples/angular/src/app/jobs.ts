import { HttpClient } from '@angular/common/http';
import { inject, Injectable } from '@angular/core';
import { map, type Observable } from 'rxjs';
import { contextLifetime, QSignal, type Lifetime } from 'rxjs-qt';

export interface Job {
  readonly finished: QSignal<{ edition: number }>;
  readonly failed: QSignal<Error>;
}

@Injectable({ providedIn: 'root' })
export class Jobs {
  private readonly http = inject(HttpClient);

  /** Starts a job on the server, and follows it until `owner` ends. */
  publish(owner: Lifetime): Observable<Job> {
    return this.http.post<{ id: number }>('/api/jobs', {}).pipe(map(({ id }) => this.follow(id, owner)));
  }

  private follow(id: number, owner: Lifetime): Job {
    const job: Job = { finished: new QSignal(owner), failed: new QSignal(owner) };
    this.http
      .get<{ edition: number }>(`/api/jobs/${id}`)
      .pipe(contextLifetime(owner))
      .subscribe({ next: (result) => job.finished.emit(result), error: (error) => job.failed.emit(error) });
    return job;
  }
}
