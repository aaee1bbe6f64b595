// What components do in their constructors. The check passes over a spec's own code, so it stands here.
import { DestroyRef, ElementRef, inject, Injector, Renderer2 } from '@angular/core';
import { takeUntilDestroyed, toSignal } from '@angular/core/rxjs-interop';
import { FormControl } from '@angular/forms';
import { ActivatedRoute, Router } from '@angular/router';
import {
  BehaviorSubject,
  debounceTime,
  firstValueFrom,
  fromEvent,
  interval,
  NEVER,
  Observable,
  pipe,
  share,
  shareReplay,
  Subject,
  switchMap,
  takeUntil,
  tap,
  timer,
} from 'rxjs';
import { connect, contextLifetime, mapOrdered, takeCalls, TaskRunner, toQPromise } from 'rxjs-qt';
import { injectOwner, injectTask } from 'rxjs-qt/angular';
import { CartService } from './cart.service.js';
import { kept, listen, undos } from './helpers.js';
import { Network } from './network.js';

const LONG = 1e6;
const cart = () => inject(CartService);
const onDestroy = (hook) => inject(DestroyRef).onDestroy(hook);
const keep = (source) => void kept(source.subscribe());
const query = () => matchMedia('(min-width: 1px)');

function observeNode(Observer, node) {
  const observer = kept(new Observer(() => {}));
  observer.observe(node, { childList: true });
  return observer;
}

function repeat() {
  const id = setInterval(() => {}, LONG);
  undos.push(() => clearInterval(id));
  return id;
}

export const clickListener = () => void listen(document, 'click');
export const plainInterval = () => void repeat();
export const clearedAsTimeout = () => clearTimeout(repeat());
export const rxjsInterval = () => keep(interval(LONG));
export const cartSubscription = () => keep(cart().items);

/** Each with the one leak that it leaves. */
export const LEAKING = {
  'a listener on window': ['listener "resize" on window', () => void listen(window, 'resize')],
  'one on document': ['listener "click" on document', clickListener],
  'one on the root element': [
    'listener "click" on document.documentElement',
    () => void listen(document.documentElement, 'click'),
  ],
  'one on the body': ['listener "click" on document.body', () => void listen(document.body, 'click')],
  'one that is removed without its capture': [
    'listener "click" on document',
    () => document.removeEventListener('click', listen(document, 'click', true)),
  ],
  'one that is added twice': [
    'listener "click" on document',
    () => document.addEventListener('click', listen(document, 'click')),
  ],
  'one that a timeout adds after the destroy': [
    'listener "click" on document',
    () => void onDestroy(() => setTimeout(clickListener)),
  ],
  'one of Renderer2': [
    'listener "click" on document',
    () => void undos.push(inject(Renderer2).listen('document', 'click', () => {})),
  ],
  'one that an Observable does not take back': [
    'listener "click" on document',
    () => new Observable(clickListener).subscribe().unsubscribe(),
  ],
  'one that a tap adds': [
    'listener "click" on document',
    () => keep(new BehaviorSubject().pipe(tap(clickListener))),
  ],
  'a mutation observer': [
    'observer "MutationObserver" on document.body',
    () => void observeNode(window.MutationObserver, document.body),
  ],
  fromEvent: ['subscription held by listener "resize" on window', () => keep(fromEvent(window, 'resize'))],
  'a shared one, behind a switchMap': [
    'subscription held by listener "resize" on window',
    () => {
      const opened = new Subject();
      keep(opened.pipe(switchMap(() => fromEvent(window, 'resize').pipe(share()))));
      opened.next();
    },
  ],
  interval: ['subscription held by an interval', rxjsInterval],
  'a timer that repeats': ['subscription held by an interval', () => keep(timer(LONG, LONG))],
  'a poll whose first tick would fail on the destroyed injector': [
    'subscription held by an interval',
    () => {
      const injector = inject(Injector);
      keep(timer(0, LONG).pipe(tap(() => injector.get(CartService))));
    },
  ],
  'takeUntil before switchMap': [
    'subscription held by an interval',
    () =>
      keep(
        new BehaviorSubject().pipe(
          takeUntilDestroyed(),
          switchMap(() => interval(LONG)),
        ),
      ),
  ],
  "a root service's Subject": ['subscription held by CartService.items', cartSubscription],
  'one in a Map': [
    'subscription held by CartService.rooms[].messages',
    () => keep(cart().rooms.get('lobby').messages),
  ],
  'a private one behind a pipe': ['subscription held by CartService.total', () => keep(cart().total)],
  'one behind an operator of ours': [
    'subscription held by CartService.items',
    () => keep(cart().items.pipe(mapOrdered(String))),
  ],
  "a service's own subscribe": [
    'subscription held by CartService.items',
    () => void kept(cart().subscribe(() => {})),
  ],
  'the second subscriber of a share': [
    'subscription held by CartService.items',
    () => {
      cart().shared.pipe(takeUntilDestroyed()).subscribe();
      keep(cart().shared);
    },
  ],
  "a component's shareReplay": [
    'subscription held by CartService.items',
    () => void cart().items.pipe(shareReplay(1), takeUntilDestroyed()).subscribe(),
  ],
  'one to which a package subscribes': [
    'subscription held by CartService.items',
    () => void toSignal(cart().items.pipe(shareReplay(1))),
  ],
  "the router's events": ['subscription held by Router._events', () => keep(inject(Router).events)],
  firstValueFrom: ['subscription held by CartService.total', () => void firstValueFrom(cart().total)],
  'a subscription to a QSignal': ['subscription held by CartService.cleared', () => keep(cart().cleared)],
  'a wait': [
    'wait "total" held by CartService.total',
    () => void kept(toQPromise(cart().total, { label: 'total' })),
  ],
  'a connection': [
    'connection held by listener "resize" on window',
    () => void kept(connect(fromEvent(window, 'resize'), () => {})),
  ],
  'one to a QSignal': [
    'connection held by CartService.cleared',
    () => void kept(connect(cart().cleared, () => {})),
  ],
  'a run': [
    'run held by an interval',
    () => void kept(new TaskRunner(() => interval(LONG), { mode: 'merge' }).run()),
  ],
  "a task's later wait": [
    'wait held by CartService.total',
    () => {
      const { total } = cart();
      const work = async (_, { wait }) => {
        await undefined;
        await wait(total);
      };
      kept(new TaskRunner(work, { mode: 'merge' }).run());
    },
  ],
};

/** Each passes on a value during `subscribe`, through a subscription of its own that ends with the component. */
const RELAYS = {
  contextLifetime: () => contextLifetime(inject(DestroyRef)),
  takeCalls: () => takeCalls(1),
  share: () => pipe(share(), takeUntilDestroyed()),
  "an operator of the user's": () =>
    pipe(
      (source) => new Observable((to) => source.subscribe((value) => to.next(value))),
      takeUntilDestroyed(),
    ),
};

function behind(relay, project) {
  keep(new BehaviorSubject().pipe(relay(), switchMap(project)));
}

for (const [name, relay] of Object.entries(RELAYS)) {
  LEAKING[`${name} before a switchMap that gets its value at once`] = [
    'subscription held by CartService.items',
    () => behind(relay, () => cart().items),
  ];
  LEAKING[`${name} before one to a listener`] = [
    'subscription held by listener "resize" on window',
    () => behind(relay, () => fromEvent(window, 'resize').pipe(takeCalls(2))),
  ];
}

LEAKING["a mapper's Observable, for a value that comes later"] = [
  'subscription held by CartService.total',
  () => {
    const [{ total }, ids] = [cart(), new Subject()];
    keep(ids.pipe(mapOrdered(() => total)));
    queueMicrotask(() => ids.next());
  },
];

/** These need a real browser. */
export const LEAKING_IN_BROWSER = {
  'a listener on a media query': [
    'listener "change" on matchMedia("(min-width: 1px)")',
    () => void listen(query(), 'change'),
  ],
  'one of addListener': [
    'listener "change" on matchMedia("(min-width: 1px)")',
    () => query().addListener(() => {}),
  ],
  'a resize observer': [
    'observer "ResizeObserver" on <head>',
    () => void observeNode(ResizeObserver, document.head),
  ],
  'an intersection observer': [
    'observer "IntersectionObserver" on document.body',
    () => void observeNode(IntersectionObserver, document.body),
  ],
};

export const RIGHT = {
  'a listener that is removed': () => {
    const listener = listen(document, 'click', true);
    onDestroy(() => document.removeEventListener('click', listener, { capture: true }));
  },
  'one that is removed a timeout after the destroy': () => {
    const listener = listen(document, 'click');
    onDestroy(() => setTimeout(() => document.removeEventListener('click', listener)));
  },
  'one whose signal aborts': () => {
    const controller = new window.AbortController();
    listen(window, 'resize', { signal: controller.signal });
    onDestroy(() => controller.abort());
  },
  "one on the component's own element": () => void listen(inject(ElementRef).nativeElement, 'click'),
  'an observer of that element': () =>
    void observeNode(window.MutationObserver, inject(ElementRef).nativeElement),
  'one that is disconnected': () => observeNode(window.MutationObserver, document.body).disconnect(),
  'an interval that is cleared': () => {
    const id = repeat();
    onDestroy(() => clearInterval(id));
  },
  takeUntilDestroyed() {
    for (const source of [cart().items, interval(LONG), fromEvent(window, 'resize')])
      source.pipe(takeUntilDestroyed()).subscribe();
  },
  'a subscription that a timer of no delay ends': () => keep(cart().items.pipe(takeUntil(timer(0)))),
  'a share that counts its subscribers': () =>
    void toSignal(cart().items.pipe(shareReplay({ bufferSize: 1, refCount: true }))),
  "a service's shareReplay, to which a package subscribes": () => void toSignal(cart().replayed),
  'a timer that fires once': () => keep(timer(LONG)),
  'a debounce that is waiting': () => keep(new BehaviorSubject().pipe(debounceTime(LONG))),
  "a form's valueChanges": () => keep(new FormControl('').valueChanges),
  'a request that has no answer yet': () => keep(NEVER.pipe(takeUntil(new Subject()))),
  "a route's params": () => keep(inject(ActivatedRoute).params),
  "a root service's Subject that the pipe has left": () =>
    void kept(
      cart()
        .items.pipe(
          takeUntilDestroyed(),
          switchMap(() => NEVER),
        )
        .subscribe(),
    ),
  'waits, connections and runs that have an owner': () => {
    const { total, cleared } = cart();
    toQPromise(total, { context: injectOwner() });
    connect(cleared, () => {}, { context: injectOwner() });
    injectTask(() => total, { mode: 'merge' }).run();
  },
};

export const RIGHT_IN_BROWSER = {
  'a listener that is taken off its media query': () => {
    const [list, listener] = [query(), () => {}];
    list.addListener(listener);
    list.removeListener(listener);
  },
  'a node that is no longer observed': () =>
    observeNode(ResizeObserver, document.body).unobserve(document.body),
};

export const packagesSubscription = () => void toSignal(cart().items, { manualCleanup: true });
export const onceListener = () => void listen(document, 'click', { once: true });
export const startedCart = () => cart().start();
export const startedNetwork = () => inject(Network).watch();
export const networkSubscription = () => keep(inject(Network).changes);

export function evaluatedListeners() {
  const code = "target.addEventListener('click', listener)";
  for (const add of [new Function('target', 'listener', code), (0, eval)(`(target, listener) => ${code}`)]) {
    const listener = () => {};
    add(document, listener);
    undos.push(() => document.removeEventListener('click', listener));
  }
}

export const calledByEvaluated = () => new Function('call', 'call()')(clickListener);
export const servicesReplay = () => void cart().replayed.pipe(takeUntilDestroyed()).subscribe();
export const keptReplay = () => keep(cart().replayed);
export const routeSubscription = RIGHT["a route's params"];
