// Each component leaks on the line that ends in a comment with its name and the report.
import { AsyncPipe } from '@angular/common';
import { Component, DestroyRef, inject, Injectable, Injector, OnInit, Renderer2 } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { Router } from '@angular/router';
import { fromEvent, interval, NEVER, shareReplay, switchMap, timer } from 'rxjs';
import { connect, contextLifetime, firstValue, TaskRunner, toQPromise } from 'rxjs-qt';
import { injectTask } from 'rxjs-qt/angular';
import { Cart } from './cart';

const show = (): void => {};

@Component({ selector: 'app-menu', template: '' })
export class Menu implements OnInit {
  ngOnInit(): void {
    document.addEventListener('click', show); // Menu: listener "click" on document
  }
}

@Component({ selector: 'app-chart', template: '' })
export class Chart {
  constructor() {
    inject(Renderer2).listen('window', 'resize', show); // Chart: listener "resize" on window
  }
}

@Component({ selector: 'app-theme', template: '' })
export class Theme {
  constructor() {
    const query = matchMedia('print');
    query.addEventListener('change', show); // Theme: listener "change" on matchMedia("print")
  }
}

@Component({ selector: 'app-outline', template: '' })
export class Outline {
  constructor() {
    const observer = new MutationObserver(show);
    observer.observe(document.body, { childList: true }); // Outline: observer "MutationObserver" on document.body
  }
}

@Component({ selector: 'app-columns', template: '' })
export class Columns {
  constructor() {
    new ResizeObserver(show).observe(document.body); // Columns: observer "ResizeObserver" on document.body
  }
}

@Component({ selector: 'app-banner', template: '' })
export class Banner {
  constructor() {
    new IntersectionObserver(show).observe(document.body); // Banner: observer "IntersectionObserver" on document.body
  }
}

@Component({ selector: 'app-clock', template: '' })
export class Clock {
  constructor() {
    setInterval(show, 60_000); // Clock: interval
  }
}

@Component({ selector: 'app-scroller', template: '' })
export class Scroller {
  constructor() {
    fromEvent(window, 'scroll').subscribe(show); // Scroller: subscription held by listener "scroll" on window
  }
}

@Component({ selector: 'app-poller', template: '' })
export class Poller {
  constructor() {
    const polls = inject(Cart).items.pipe(
      takeUntilDestroyed(),
      switchMap(() => interval(60_000)),
    );
    polls.subscribe(show); // Poller: subscription held by an interval
  }
}

@Component({ selector: 'app-inbox', template: '' })
export class Inbox {
  constructor() {
    const injector = inject(Injector);
    timer(0, 60_000).subscribe(() => injector.get(Cart)); // Inbox: subscription held by an interval
  }
}

@Injectable()
class Keys {
  constructor() {
    document.addEventListener('keydown', show); // Panel: listener "keydown" on document
  }
}

@Component({ selector: 'app-panel', template: '', providers: [Keys] })
export class Panel {
  readonly keys = inject(Keys);
}

@Component({ selector: 'app-count', imports: [AsyncPipe], template: '{{ items | async }}' })
export class Count {
  readonly items = inject(Cart).items.pipe(shareReplay(1)); // Count: subscription held by Cart.items
}

@Component({ selector: 'app-badge', template: '' })
export class Badge {
  constructor() {
    inject(Cart).items.subscribe(show); // Badge: subscription held by Cart.items
  }
}

@Component({ selector: 'app-crumbs', template: '' })
export class Crumbs {
  constructor() {
    inject(Router).events.subscribe(show); // Crumbs: subscription held by Router._events
  }
}

@Component({ selector: 'app-prompt', template: '' })
export class Prompt {
  constructor() {
    void toQPromise(fromEvent(document, 'keyup')); // Prompt: wait held by listener "keyup" on document
  }
}

@Component({ selector: 'app-total', template: '' })
export class Total {
  constructor() {
    connect(inject(Cart).items, show); // Total: connection held by Cart.items
  }
}

@Component({ selector: 'app-sync', template: '' })
export class Sync {
  constructor() {
    const runner = new TaskRunner(() => interval(60_000), { mode: 'merge' });
    void runner.run(); // Sync: run held by an interval
  }
}

@Component({ selector: 'app-receipt', template: '' })
export class Receipt {
  constructor() {
    void firstValue(inject(Cart).saved); // Receipt: wait held by Cart.saved
  }
}

@Component({ selector: 'app-status', template: '' })
export class Status {
  constructor() {
    const { items, saved } = inject(Cart);
    const saves = items.pipe(
      contextLifetime(inject(DestroyRef)),
      switchMap(() => saved),
    );
    saves.subscribe(show); // Status: subscription held by Cart.saved
  }
}

@Component({ selector: 'app-draft', template: '' })
export class Draft {
  constructor() {
    const { saved } = inject(Cart);
    const save = injectTask(() => saved, { mode: 'concat', onDestroy: 'finish' });
    void save.run(); // Draft: run held by Cart.saved
  }
}

@Component({ selector: 'app-lock', template: '' })
export class Lock {
  readonly #cart = inject(Cart);
  readonly #hold = injectTask(
    (_: void, { ensure }) => {
      ensure(() => this.#cart.saved); // Lock: wait held by Cart.saved
      return NEVER;
    },
    { mode: 'merge' },
  );

  constructor() {
    void this.#hold.run();
  }
}
