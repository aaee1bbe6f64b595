// rxjs-qt/testing together with Angular's TestBed.
import { HttpClient, provideHttpClient } from '@angular/common/http';
import { HttpTestingController, provideHttpClientTesting } from '@angular/common/http/testing';
import { Component, inject, signal } from '@angular/core';
import { takeUntilDestroyed, toObservable } from '@angular/core/rxjs-interop';
import { TestBed } from '@angular/core/testing';
import { FormControl, FormGroup, FormsModule, ReactiveFormsModule } from '@angular/forms';
import { ActivatedRoute, provideRouter, RouterLink, RouterLinkActive } from '@angular/router';
import { RouterTestingHarness } from '@angular/router/testing';
import { BehaviorSubject, merge, NEVER, Subject, switchMap, takeUntil } from 'rxjs';
import { toQPromise } from 'rxjs-qt';
import { injectOwner, injectTask } from 'rxjs-qt/angular';
import { expectNoLeaks, marbles } from 'rxjs-qt/testing';
import { component, configure, hasZone, render } from './setup.js';

describe('with TestBed, the leak check', () => {
  const HERE = jasmine.stringMatching(/^spec\/angular\/testing.spec.js:\d+$/);
  const leaksOf = (test) =>
    expectNoLeaks(test).then(
      () => [],
      (error) => error.leaks ?? fail(error),
    );

  it('reports a component that forgets to unsubscribe, also with takeUntil before switchMap', async () => {
    configure();
    const stop = new Subject();
    const leaks = await leaksOf(() => {
      const { fixture } = render('', () => {
        new FormControl('').valueChanges.subscribe();
        new BehaviorSubject()
          .pipe(
            takeUntil(stop),
            switchMap(() => NEVER),
          )
          .subscribe();
      });
      stop.next();
      fixture.destroy();
    });
    expect(leaks.map(({ kind, location }) => [kind, location])).toEqual(
      Array(2).fill(['subscription', HERE]),
    );
  });

  it('names the component that owns a wait or a run', async () => {
    configure();
    class UserCard {
      login = toQPromise(NEVER, { context: injectOwner() });
      save = injectTask(() => NEVER, { mode: 'merge' }).run();
    }
    Component({ selector: 'user-card', template: '' })(UserCard);
    const leaks = await leaksOf(() => void TestBed.createComponent(UserCard));
    // Only V8's stacks say that a frame is a constructor.
    const owner = new Error().stack.startsWith('Error') ? 'UserCard' : jasmine.any(String);
    expect(leaks).toEqual(['wait', 'run'].map((kind) => ({ kind, label: undefined, owner, location: HERE })));
  });

  it('reports nothing of a clean component that uses the router, forms and HttpClient', async () => {
    const template = `<a routerLink="/page" routerLinkActive="on"></a> <form [formGroup]="form"><input formControlName="name" /></form>
      <input [(ngModel)]="text" />`;
    const setup = () => {
      const [http, form] = [inject(HttpClient), new FormGroup({ name: new FormControl('') })];
      merge(inject(ActivatedRoute).params, form.valueChanges)
        .pipe(
          switchMap(() => http.get('/user')),
          takeUntilDestroyed(),
        )
        .subscribe();
      return { form, text: '' };
    };
    const Page = component(template, setup, {
      imports: [RouterLink, RouterLinkActive, ReactiveFormsModule, FormsModule],
    });
    const routes = [
      { path: 'page', component: Page },
      { path: 'away', component: component('') },
    ];
    const errors = configure(provideRouter(routes), provideHttpClient(), provideHttpClientTesting());
    const leaks = await leaksOf(async () => {
      const harness = await RouterTestingHarness.create();
      const page = await harness.navigateByUrl('/page');
      TestBed.inject(HttpTestingController).expectOne('/user').flush({});
      page.form.setValue({ name: 'new' });
      await harness.navigateByUrl('/away');
    });
    expect([leaks, errors]).toEqual([[], []]);
  });
});

(hasZone ? xdescribe : describe)('with TestBed, marbles', () => {
  it('sees toObservable and a fixture that were made just before the run, every time', async () => {
    for (let count = 0; count < 60; count++) {
      TestBed.resetTestingModule();
      configure();
      const name = signal('a');
      const names =
        count % 2
          ? TestBed.runInInjectionContext(() => toObservable(name))
          : render('', () => ({ names: toObservable(name) })).self.names;
      await expectAsync(
        marbles(({ cold, expectObservable }) => {
          setTimeout(() => name.set('b'), 5);
          expectObservable(merge(names, cold('-xyz'))).toBe('axyz-b');
        }),
      ).toBeResolved();
    }
  });
});
