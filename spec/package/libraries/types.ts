// Each library's source is accepted, and gives the type of its value.
import type { ApolloQueryResult, ObservableQuery } from '@apollo/client/core';
import { liveQuery } from 'dexie';
import { of } from 'rxjs';
import { connect, QFuture, QPromise, rejectOn, toAsyncIterable, toQPromise, type Task } from 'rxjs-qt';
import { QSignalSpy } from 'rxjs-qt/testing';
import { writable } from 'svelte/store';
import { createActor, fromTransition, type TransitionSnapshot } from 'xstate';
import ZenObservable from 'zen-observable';
import { typeOf } from './expect-type.js';

/** What the Web IDL of the browser's Observable comes to. TypeScript's own library does not declare it. */
interface BrowserObservable<T> {
  subscribe(
    observer?:
      ((value: T) => void) | { next?(value: T): void; error?(reason: unknown): void; complete?(): void },
    options?: { signal?: AbortSignal },
  ): void;
  inspect(inspector?: (value: T) => void): BrowserObservable<T>;
  first(options?: { signal?: AbortSignal }): Promise<T>;
}

declare const wait: Task['wait'];
declare const apollo: ObservableQuery<{ text: string }>;
declare const browser: BrowserObservable<Event>;
const zen = ZenObservable.of(1);
const dexie = liveQuery(async () => ['a']);
const actor = createActor(fromTransition((count: number) => count, 0));
const svelte = writable('a');

type Reply = ApolloQueryResult<{ text: string }>;
type Snapshot = TransitionSnapshot<number>;

typeOf(toQPromise(zen)).is<QPromise<number>>();
typeOf(toQPromise(apollo)).is<QPromise<Reply>>();
typeOf(toQPromise(dexie)).is<QPromise<string[]>>();
typeOf(toQPromise(actor)).is<QPromise<Snapshot>>();
typeOf(toQPromise(browser)).is<QPromise<Event>>();
typeOf(toQPromise(svelte)).is<QPromise<string>>();

typeOf(wait(zen)).is<QPromise<number>>();
typeOf(wait(apollo)).is<QPromise<Reply>>();
typeOf(wait(dexie)).is<QPromise<string[]>>();
typeOf(wait(actor)).is<QPromise<Snapshot>>();
typeOf(wait(browser)).is<QPromise<Event>>();
typeOf(wait(svelte)).is<QPromise<string>>();

typeOf(toAsyncIterable(zen)).is<AsyncIterable<number>>();
typeOf(toAsyncIterable(apollo)).is<AsyncIterable<Reply>>();
typeOf(toAsyncIterable(dexie)).is<AsyncIterable<string[]>>();
typeOf(toAsyncIterable(actor)).is<AsyncIterable<Snapshot>>();
typeOf(toAsyncIterable(browser)).is<AsyncIterable<Event>>();
typeOf(toAsyncIterable(svelte)).is<AsyncIterable<string>>();

connect(zen, (value) => typeOf(value).is<number>());
connect(apollo, (value) => typeOf(value).is<Reply>());
connect(dexie, (value) => typeOf(value).is<string[]>());
connect(actor, (value) => typeOf(value).is<Snapshot>());
connect(browser, (value) => typeOf(value).is<Event>());
connect(svelte, (value) => typeOf(value).is<string>());

of(1).pipe(rejectOn(zen, (value) => typeOf(value).is<number>()));
of(1).pipe(rejectOn(apollo, (value) => typeOf(value).is<Reply>()));
of(1).pipe(rejectOn(dexie, (value) => typeOf(value).is<string[]>()));
of(1).pipe(rejectOn(actor, (value) => typeOf(value).is<Snapshot>()));
of(1).pipe(rejectOn(browser, (value) => typeOf(value).is<Event>()));
of(1).pipe(rejectOn(svelte, (value) => typeOf(value).is<string>()));

typeOf(new QSignalSpy(zen).calls).is<[number][]>();
typeOf(new QSignalSpy(apollo).calls).is<[Reply][]>();
typeOf(new QSignalSpy(dexie).calls).is<[string[]][]>();
typeOf(new QSignalSpy(actor).calls).is<[Snapshot][]>();
typeOf(new QSignalSpy(browser).calls).is<[Event][]>();
typeOf(new QSignalSpy(svelte).calls).is<[string][]>();

// @ts-expect-error The slot takes another type.
connect(zen, (text: string) => text);

typeOf(QPromise.all(zen)).is<QPromise<number[]>>();
typeOf(QPromise.map(apollo, ({ data }) => data.text)).is<QPromise<string[]>>();
typeOf(QPromise.each(dexie, () => {})).is<QPromise<string[][]>>();
typeOf(QFuture.filtered(actor, () => true)).is<QFuture<Snapshot>>();
typeOf(QPromise.map(browser, ({ type }) => type)).is<QPromise<string[]>>();
// @ts-expect-error A store is no sequence.
QPromise.all(svelte);

typeOf(QPromise.map([1], () => browser)).is<QPromise<Event[]>>();
typeOf(QPromise.map([1], () => actor)).is<QPromise<(typeof actor)[]>>();
toQPromise(zen, { context: browser });
