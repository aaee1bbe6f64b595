// Renders a page with tasks on the server, in Angular's production mode, and prints what came of them as JSON.
if (process.argv[2] === 'zone') await import('zone.js/node');
await import('@angular/compiler');
const core = await import('@angular/core');
const { bootstrapApplication } = await import('@angular/platform-browser');
const { renderApplication } = await import('@angular/platform-server');
const { of, throwError, timer } = await import('rxjs');
const { injectTask } = await import('rxjs-qt/angular');

core.enableProdMode();
const seen = { handled: [], warned: [], saved: [] };
console.warn = (text) => seen.warned.push(text);

class Page {
  ready = core.signal(false);
  load = injectTask(
    async (_, { wait, until }) => {
      void wait(timer(5)).then(() => this.ready.set(true));
      await until(this.ready);
      return 'loaded';
    },
    { mode: 'join', holdPendingTask: true },
  );
  save = injectTask((text) => seen.saved.push(text), { mode: 'latest', debounce: 0, onDestroy: 'finish' });

  constructor() {
    this.load.run();
    injectTask(() => throwError(() => 'unheard'), { mode: 'merge' }).run();
    injectTask(async () => of(1), { mode: 'merge' }).run();
  }

  ngOnDestroy() {
    this.save.run('last');
  }
}
core.Component({ selector: 'app-root', template: '{{ load.value() }} {{ load.status() }}' })(Page);

const providers = [
  globalThis.Zone ? core.provideZoneChangeDetection() : core.provideZonelessChangeDetection(),
  { provide: core.ErrorHandler, useValue: { handleError: (error) => seen.handled.push(error) } },
];
const html = await renderApplication((context) => bootstrapApplication(Page, { providers }, context), {
  document: '<app-root></app-root>',
});
console.log(JSON.stringify({ text: />([^<>]+)<\/app-root/.exec(html)?.[1], ...seen }));
