// Renders a page that observes signals on the server, and prints what came of it as JSON.
if (process.argv[2] === 'zone') await import('zone.js/node');
await import('@angular/compiler');
const core = await import('@angular/core');
const { AsyncPipe } = await import('@angular/common');
const { bootstrapApplication } = await import('@angular/platform-browser');
const { provideServerRendering, renderApplication } = await import('@angular/platform-server');
const { NEVER, timer } = await import('rxjs');
const { contextLifetime, isTeardown, rejectOn, toQPromise } = await import('rxjs-qt');
const { holdPendingTask, observe, until, when } = await import('rxjs-qt/angular');
const { isWatched } = await import('./readers.js');

core.enableProdMode();
const signals = [core.signal('first'), core.signal(null), core.signal(false)];
const [text, failure, never] = signals;
const seen = { texts: [], ends: [], handled: [] };

class Page {
  texts = observe(text);
  required = core.input.required();

  constructor() {
    this.texts.subscribe({
      next: (value) => seen.texts.push(value),
      complete: () => seen.texts.push('complete'),
    });
    NEVER.pipe(rejectOn(when(failure))).subscribe({ error: (error) => seen.ends.push(error) });
    until(failure, { timeout: 60_000 }).then((value) => seen.ends.push(`until ${value}`));
    holdPendingTask(toQPromise(timer(5))).then(() => {
      seen.watched = signals.map(isWatched);
      text.set('second');
      failure.set('failed');
    });

    // These three end only with the page, and so must not hold its render back.
    NEVER.pipe(contextLifetime(when(never))).subscribe({ complete: () => seen.ends.push('context') });
    observe(this.required).subscribe({ complete: () => seen.ends.push('unset input') });
    this.wait = until(never).then(undefined, (error) => isTeardown(error) && seen.ends.push('teardown'));
  }
}
core.Component({ selector: 'app-root', template: '{{ texts | async }}', imports: [AsyncPipe] })(Page);

// Angular 19 has another name for it.
const provideZoneless =
  core.provideZonelessChangeDetection ?? core.provideExperimentalZonelessChangeDetection;
const providers = [
  provideServerRendering(),
  globalThis.Zone ? core.provideZoneChangeDetection() : provideZoneless(),
  { provide: core.ErrorHandler, useValue: { handleError: (error) => seen.handled.push(String(error)) } },
];
const html = await renderApplication((context) => bootstrapApplication(Page, { providers }, context), {
  document: '<app-root></app-root>',
});
await new Promise((resolve) => setTimeout(resolve));
const shown = />([^<>]+)<\/app-root/.exec(html)?.[1];
console.log(JSON.stringify({ shown, ...seen, watchedAfterwards: signals.map(isWatched) }));
