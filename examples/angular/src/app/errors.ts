import { HttpErrorResponse } from '@angular/common/http';
import { ErrorHandler, Injectable, Pipe, signal, untracked, type PipeTransform } from '@angular/core';
import { TimeoutError } from 'rxjs';

/** Puts an error into words. The body of an answer may be empty, so the status stands in for it. */
@Pipe({ name: 'reason' })
export class ReasonPipe implements PipeTransform {
  transform(error: unknown): string {
    if (error instanceof TimeoutError) return 'The server has not answered in time.';
    if (!(error instanceof HttpErrorResponse)) return error instanceof Error ? error.message : String(error);
    if (error.status === 0) return 'The server cannot be reached.';
    return error.error?.message ?? `The server answered ${error.status}.`;
  }
}

/** Keeps the last error that no page has shown, such as that of a write which fails after its page was left. */
@Injectable({ providedIn: 'root' })
export class ErrorBanner extends ErrorHandler {
  readonly error = signal<unknown>(undefined);

  override handleError(error: unknown): void {
    super.handleError(error);
    untracked(() => this.error.set(error));
  }
}
