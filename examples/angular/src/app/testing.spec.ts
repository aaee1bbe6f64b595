import { Component } from '@angular/core';
import { takeUntilDestroyed, toObservable } from '@angular/core/rxjs-interop';
import { TestBed } from '@angular/core/testing';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { BehaviorSubject, NEVER, Subject, switchMap, takeUntil, timer } from 'rxjs';
import { injectTask } from 'rxjs-qt/angular';
import { expectNoLeaks, marbles } from 'rxjs-qt/testing';

@Component({ template: '{{ save.value() }}' })
class Saver {
  readonly save = injectTask(async (text: string, { wait }) => (await wait(timer(3)), text), {
    mode: 'latest',
  });
  readonly saved = toObservable(this.save.value);
}

it.each(Array.from({ length: 200 }, (_, round) => round))('saves the first and the newest edit (%i)', () => {
  const { saved, save } = TestBed.createComponent(Saver).componentInstance;
  return marbles(
    ({ cold, expectObservable }) => {
      cold('-abc|').subscribe((text) => save.run(text));
      expectObservable(saved).toBe('u---a--c', { u: undefined, a: 'a', c: 'c' });
    },
    { assert: (actual, expected) => expect(actual).toEqual(expected) },
  );
});

@Component({ imports: [ReactiveFormsModule], template: '<input [formControl]="name" />' })
class Forgetful {
  readonly name = new FormControl('');
  private readonly destroyed = new Subject<void>();

  constructor() {
    this.name.valueChanges.pipe(takeUntilDestroyed()).subscribe();
    this.name.valueChanges.subscribe();
    const ids = new BehaviorSubject(1).pipe(takeUntil(this.destroyed));
    ids.pipe(switchMap(() => NEVER)).subscribe();
  }

  ngOnDestroy(): void {
    this.destroyed.next();
  }
}

it('finds the lines at which a component has forgotten to unsubscribe', async () => {
  const test = () => {
    const fixture = TestBed.createComponent(Forgetful);
    fixture.detectChanges();
    fixture.destroy();
  };
  await expect(expectNoLeaks(test)).rejects.toThrow(
    '2 leaks:\n  subscription, made at src/app/testing.spec.ts:35\n  subscription, made at src/app/testing.spec.ts:37',
  );
});
