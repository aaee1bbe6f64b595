// What the examples in doc comments may use without making it.
import type { HttpClient } from '@angular/common/http';
import type * as angular from '@angular/core';
import type { Observable } from 'rxjs';
import type { QmlSignal, QObject, QPromise, QSignal } from 'rxjs-qt';

declare global {
  const inject: typeof angular.inject;
  const input: typeof angular.input;
  const signal: typeof angular.signal;
  const it: (title: string, test: () => unknown) => void;
  const beforeEach: (hook: () => unknown) => void;
  const afterEach: (hook: () => unknown) => void;

  const view: QObject;
  const destroyRef: angular.DestroyRef;
  const http: HttpClient;
  const user: angular.Signal<{ name: string } | undefined>;
  const clicks: Observable<MouseEvent>;
  const urls: Observable<string>;
  const paths: string[];
  const socket: QObject & { connected: QSignal; received: QSignal<string>; failed: QSignal<Error> };
  const job: { finished: QmlSignal<[string]>; destroyed: QmlSignal<[]> };
  const reply: QPromise<string>;
  function show(value: unknown): void;
  function load(path: string, signal?: AbortSignal): Promise<string>;
}
