import { Component, inject, Injectable } from '@angular/core';

/** It outlasts even the app, and so may all that it starts. */
@Injectable({ providedIn: 'platform' })
export class Visibility {
  watch(): void {
    document.addEventListener('visibilitychange', () => {});
  }
}

@Component({ selector: 'app-player', template: '' })
export class Player {
  readonly #onKey = (): void => {};

  constructor() {
    inject(Visibility).watch();
  }

  play(): void {
    document.addEventListener('keydown', this.#onKey);
  }

  stop(): void {
    document.removeEventListener('keydown', this.#onKey);
  }
}
