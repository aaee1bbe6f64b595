import { Component, DestroyRef, inject, signal } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { RouterLink } from '@angular/router';
import { interval } from 'rxjs';

/** It lets go of all that it takes. */
@Component({
  selector: 'app-countdown',
  imports: [ReactiveFormsModule, RouterLink],
  template: '<a routerLink="/">{{ ticks() }}</a> <input [formControl]="name" />',
})
export class Countdown {
  readonly ticks = signal(0);
  readonly name = new FormControl('');

  constructor() {
    const tick = (): void => this.ticks.update((ticks) => ticks + 1);
    const timer = setInterval(tick, 60_000);
    inject(DestroyRef).onDestroy(() => clearInterval(timer));
    interval(60_000).pipe(takeUntilDestroyed()).subscribe(tick);
  }
}
