// A root service of the app whose leaks check-leaks.spec.js looks for.
import { Injectable } from '@angular/core';
import { BehaviorSubject, map, share, shareReplay, Subject } from 'rxjs';
import { QSignal } from 'rxjs-qt';
import { listen } from './helpers.js';

function revoked() {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  return proxy;
}

export class CartService {
  items = new BehaviorSubject([]);
  cleared = new QSignal();
  rooms = new Map([['lobby', { messages: new Subject() }]]);
  replayed = this.items.pipe(shareReplay(1));
  #prices = new Subject();
  total = this.#prices.asObservable().pipe(map(Number));
  shared = this.items.pipe(share());

  /** As an immutable store leaves its drafts. */
  draft = revoked();
  records = [];

  get unread() {
    throw new Error('The check has run a getter');
  }

  /** As an event bus has it. */
  subscribe(callback) {
    return this.items.subscribe(callback);
  }

  start() {
    listen(window, 'online');
    this.items.subscribe(() => setTimeout(() => this.items.subscribe()));
  }
}
Injectable({ providedIn: 'root' })(CartService);
