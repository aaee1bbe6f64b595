// The components that the docs describe in words.
import { HttpClient } from '@angular/common/http';
import { Component, computed, inject } from '@angular/core';
import { injectTask } from 'rxjs-qt/angular';
import { messagesOf } from './a-typed-error';
import { Problems } from './errors-that-no-page-shows';

@Component({
  template: `
    <input #name (input)="save.reset()" />
    <button (click)="save.run(name.value)">Rename</button>
    @for (message of messages(); track $index) {
      <p role="alert">{{ message }}</p>
    }
  `,
})
export class Rename {
  private readonly http = inject(HttpClient);
  readonly save = injectTask((name: string) => this.http.put('/name', { name }), {
    mode: 'exhaust',
    onDestroy: 'finish',
  });
  readonly messages = computed(() => messagesOf(this.save.error()));
}

@Component({
  template: `
    @if (problems.isShown()) {
      <p role="alert">Something went wrong.</p>
      <button (click)="problems.isShown.set(false)">OK</button>
    }
  `,
})
export class Problem {
  readonly problems = inject(Problems);
}
