import { effect, signal } from '@angular/core';
import { NEVER, of, Subject, throwError } from 'rxjs';
import { injectTask } from 'rxjs-qt/angular';
import { boom, sleep, unhandledOf } from '../support/helpers.js';
import { configure, render } from './setup.js';

const failing = throwError(() => boom);

describe('a failure that a template could have shown', () => {
  let errors;
  beforeEach(() => (errors = configure()));

  /** What the ErrorHandler has after `act`, and the page's text before its end. */
  async function heardAfter(template, options, act) {
    const page = render(template, () => ({
      task: injectTask(({ source }) => source, { mode: 'merge', key: ({ key }) => key, ...options }),
    }));
    await page.text();
    const run = (source, key) => void page.self.task.run({ source, key });
    expect(await unhandledOf(() => act({ ...page, run }))).toEqual([]);
    const heard = [...errors];
    page.fixture.destroy();
    await sleep(5);
    return { heard, afterDestroy: errors.slice(heard.length) };
  }
  const SHOWS = '{{ task.error()?.message }}';

  it('goes to the ErrorHandler if the next run comes before the template has read it', async () => {
    const act = ({ run }) => (run(failing), run(NEVER));
    expect(await heardAfter(SHOWS, {}, act)).toEqual({ heard: [boom], afterDestroy: [] });
  });

  it('goes there if the destroy comes first', async () => {
    const act = ({ run, fixture }) => (run(failing), fixture.destroy());
    expect(await heardAfter(SHOWS, {}, act)).toEqual({ heard: [boom], afterDestroy: [] });
  });

  it('goes there at the destroy if no row shows its key', async () => {
    const act = ({ run }) => (
      run(failing, 'shown'),
      run(
        throwError(() => 'lost'),
        'hidden',
      )
    );
    expect(await heardAfter(`{{ task.errorOf('shown') }}`, {}, act)).toEqual({
      heard: [],
      afterDestroy: ['lost'],
    });
  });

  it('goes there at the next run of that key, and not of another', async () => {
    const act = async ({ run }) => {
      run(failing, 'hidden');
      run(of(1), 'other');
      await sleep(5);
      expect(errors).toEqual([]);
      run(of(1), 'hidden');
    };
    expect(await heardAfter(`{{ task.errorOf('shown') }}`, {}, act)).toEqual({
      heard: [boom],
      afterDestroy: [],
    });
  });

  it('goes there if a second failure of its key takes its place', async () => {
    const act = ({ run }) => {
      const replies = [new Subject(), new Subject()];
      replies.forEach((reply) => run(reply));
      replies[0].error(boom);
      replies[1].error(new Error('shown'));
    };
    expect(await heardAfter(SHOWS, {}, act)).toEqual({ heard: [boom], afterDestroy: [] });
  });

  for (const [title, options, act] of [
    ['once it was shown', {}, async ({ run, text }) => (run(failing), await text(), run(NEVER))],
    ['after reset()', {}, ({ run, self }) => (run(failing), self.task.reset())],
    ['if onError has it', { onError() {} }, ({ run }) => (run(failing), run(NEVER))],
    [
      "after a later success in 'latest'",
      { mode: 'latest' },
      ({ run }, reply = new Subject()) => (run(reply), run(of(1)), reply.error(boom)),
    ],
  ]) {
    it(`does not go there ${title}`, async () =>
      expect(await heardAfter(SHOWS, options, act)).toEqual({ heard: [], afterDestroy: [] }));
  }
});

describe("a run that is refused after the destroy, with 'finish',", () => {
  let warn;
  beforeEach(() => {
    configure();
    warn = spyOn(console, 'warn');
  });

  async function savesOf(onDestroy, methods) {
    const saves = [];
    const { fixture, self, text } = render(
      '',
      () => ({
        save: injectTask((text) => of(saves.push(text)), { mode: 'latest', onDestroy, label: 'save' }),
      }),
      {},
      methods,
    );
    await text();
    fixture.destroy();
    if (!methods) self.save.run('late');
    return saves;
  }

  it('gets one warning', async () => {
    expect(await savesOf('finish')).toEqual([]);
    expect(warn).toHaveBeenCalledOnceWith(jasmine.stringMatching(/save.*after the destroy.*ngOnDestroy/));
  });

  it("is either saved or warned of when it comes from an effect's clean-up", async () => {
    const saves = [];
    const { fixture, text } = render('', () => {
      const draft = signal('text');
      const save = injectTask((text) => of(saves.push(text)), { mode: 'latest', onDestroy: 'finish' });
      effect((onCleanup) => onCleanup(() => void save.run(draft())));
    });
    await text();
    fixture.destroy();
    expect(saves.length + warn.calls.count()).toBe(1);
  });

  it("gets none with 'cancel', nor from ngOnDestroy, which is in time", async () => {
    function ngOnDestroy() {
      this.save.run('last');
    }
    expect([await savesOf('cancel'), await savesOf('finish', { ngOnDestroy })]).toEqual([[], ['last']]);
    expect(warn).not.toHaveBeenCalled();
  });
});
