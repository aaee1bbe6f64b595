/// <reference types="node" />
// Opens one of the docs' components as a routed page, on a fake clock and a fake server.
import { provideHttpClient, withInterceptors, type HttpInterceptorFn } from '@angular/common/http';
import {
  HttpTestingController,
  provideHttpClientTesting,
  type TestRequest,
} from '@angular/common/http/testing';
import { Component, ErrorHandler, type EnvironmentProviders, type Provider, type Type } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { provideRouter, Router, withComponentInputBinding, type Route } from '@angular/router';
import { RouterTestingHarness } from '@angular/router/testing';
import { catchError, config, throwError } from 'rxjs';
import { trackLeaks, type LeakTracker } from 'rxjs-qt/testing';

@Component({ template: 'Elsewhere' })
class Elsewhere {}

export interface Options {
  inputs?: object;
  providers?: (Provider | EnvironmentProviders)[];
  route?: Route;
  /** Every other page loads when this has fulfilled. */
  loading?: Promise<unknown>;
}

export type Page<T = unknown> = Awaited<ReturnType<typeof open<T>>>;

/** Hands on the empty body of a 502 as the error, as an interceptor that unwraps bodies does. */
const unwrapping: HttpInterceptorFn = (request, next) =>
  next(request).pipe(catchError((error) => throwError(() => (error.status === 502 ? error.error : error))));

export const fail = (request: TestRequest, status = 500): void =>
  request.flush(status === 422 ? { messages: ['Too short.'] } : null, { status, statusText: 'Failed' });

export const failures = [
  ['a 422', 422],
  ['a 500 with an empty body', 500],
  ['a failure that an interceptor turns into null', 502],
] as const;

/** Lets time pass. The default is enough for the promises, and for the view to follow by itself. */
export const pass = (ms = 20) => vi.advanceTimersByTimeAsync(ms);

/** What has reached the `ErrorHandler` or the host. A spec takes out what it expects. */
export const reported: unknown[] = [];
const report = (error: unknown) => void reported.push(error);

/** Sets up the clock, and expects of each spec that no request, timer, subscription or error is left. */
export function usePages(): void {
  let tracking: LeakTracker;

  beforeEach(() => {
    vi.useFakeTimers();
    process.on('unhandledRejection', report);
    config.onUnhandledError = report;
    tracking = trackLeaks();
  });

  afterEach(async () => {
    const requests = TestBed.inject(HttpTestingController).match(() => true);
    const unexpected = requests.filter((one) => !one.cancelled).map((one) => one.request.url);
    TestBed.resetTestingModule();
    await pass();
    tracking.stop();
    const left = {
      unexpected,
      leaks: tracking.list(),
      timers: vi.getTimerCount(),
      reported: reported.splice(0),
    };
    config.onUnhandledError = null;
    process.off('unhandledRejection', report);
    vi.restoreAllMocks();
    vi.useRealTimers();
    expect(left).toEqual({ unexpected: [], leaks: [], timers: 0, reported: [] });
  });
}

export async function open<T>(component: Type<T>, { inputs, providers = [], route, loading }: Options = {}) {
  const values = new Map(Object.entries(inputs ?? {}));
  const resolve = Object.fromEntries([...values.keys()].map((name) => [name, () => values.get(name)]));
  const routes: Route[] = [
    { path: 'page', component, resolve, ...route },
    { path: '**', loadComponent: async () => (await loading, Elsewhere) },
  ];
  TestBed.configureTestingModule({
    rethrowApplicationErrors: false,
    providers: [
      provideRouter(routes, withComponentInputBinding()),
      provideHttpClient(withInterceptors([unwrapping])),
      provideHttpClientTesting(),
      { provide: ErrorHandler, useValue: { handleError: report } },
      ...providers,
    ],
  });
  const router = TestBed.inject(Router);
  const harness = await RouterTestingHarness.create();
  const root: HTMLElement = harness.fixture.nativeElement;
  const go = async (url: string) => {
    void router.navigateByUrl(url);
    await pass();
  };
  await go('/page');

  return {
    root,
    server: TestBed.inject(HttpTestingController),
    component: (): T => harness.routeDebugElement!.componentInstance,
    url: () => router.url,
    text: () => root.textContent!.replace(/\s+/g, ' ').trim(),
    alerts: () => Array.from(root.querySelectorAll('[role=alert]'), (one) => one.textContent!.trim()),
    leave: () => go('/elsewhere'),
    comeBack: () => go('/page'),

    /** Clicks the button at that index. Several clicks all come before the view can disable it. */
    async click(index = 0, times = 1) {
      const button = root.querySelectorAll('button')[index];
      for (let count = 0; count < times; count++) button.click();
      await pass();
    },

    /** Changes one of the `inputs`. A new parameter makes the router resolve them again. */
    setInput(name: string, value: unknown) {
      values.set(name, value);
      return go(`/page;changed=${name}`);
    },

    /** Picks files of eight bytes. */
    async pick(...names: string[]) {
      const picker = root.querySelector('input')!;
      const value = names.map((name) => new File(['12345678'], name));
      Object.defineProperty(picker, 'files', { value, configurable: true });
      picker.dispatchEvent(new Event('change'));
      await pass();
    },

    async type(text: string) {
      const field = root.querySelector<HTMLInputElement>('input, textarea')!;
      field.value = text;
      field.dispatchEvent(new Event('input'));
      await pass();
    },
  };
}
