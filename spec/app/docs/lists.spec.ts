// The docs' actions with many items.
import { HttpEventType } from '@angular/common/http';
import { Component } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { QPromiseTimeoutException } from 'rxjs-qt';
import { Uploads } from './batch-upload';
import { LikeButton } from './likes';
import { fail, failures, open, pass, reported, usePages } from './page';
import { Members } from './rows-with-their-own-errors';
import { Account, Settings } from './writes-in-order';

usePages();

describe('rows', () => {
  it('take their answers in any order, and keep their errors while others run', async () => {
    const page = await open(Members, { inputs: { names: ['Al', 'Bo', 'Cy'] } });
    await page.click(0);
    await page.click(1);
    page.server.expectOne('/members/Bo').flush({});
    fail(page.server.expectOne('/members/Al'));
    await pass();
    await page.click(1);
    page.server.expectOne('/members/Cy').flush({});
    await pass();
    expect([page.component().names(), page.alerts()]).toEqual([['Al'], ['Al was not removed.']]);
  });
});

@Component({
  imports: [LikeButton],
  template: `
    @for (id of [1, 1, 2]; track $index) {
      <app-like [post]="{ id, isLiked: false }" />
    }
  `,
})
class Posts {}

describe('a signalStore with keys', () => {
  it('locks and changes all buttons of an item, also on a later visit, and leaves other items alone', async () => {
    const page = await open(Posts);
    const locks = () => Array.from(page.root.querySelectorAll('button'), (button) => button.disabled);
    await page.click(0);
    await page.leave();
    await page.comeBack();
    expect(locks()).toEqual([true, true, false]);
    await page.click(2);
    fail(page.server.expectOne('/likes/2'));
    page.server.expectOne('/likes/1').flush({});
    await pass();
    expect([page.text(), locks()]).toEqual(['Unlike Unlike Like That did not work.', [false, false, false]]);
  });

  it('sends one request for a click on each of two buttons, and keeps the answers of two items', async () => {
    const page = await open(Posts);
    page.root.querySelectorAll('button').forEach((button) => button.click());
    page.server.expectOne('/likes/2').flush({});
    page.server.expectOne('/likes/1').flush({});
    await pass();
    expect(page.text()).toBe('Unlike Unlike Unlike');
  });
});

describe('batch upload', () => {
  async function uploading(...names: string[]) {
    const page = await open(Uploads);
    await page.pick(...names);
    return { ...page, statuses: () => page.text().match(/(?<=: )[a-z]+/g) };
  }

  it('sends three at a time, takes their answers in any order, and cancels one alone', async () => {
    const page = await uploading('a', 'b', 'c', 'd');
    const [a, b, c] = page.server.match('/uploads');
    expect(page.statuses()).toEqual(['running', 'running', 'running', 'waiting']);
    c.flush({});
    await page.click(1);
    page.server.expectOne('/uploads').flush({});
    a.flush({});
    await pass();
    expect([b.cancelled, page.statuses()]).toEqual([
      true,
      ['fulfilled', 'canceled', 'fulfilled', 'fulfilled'],
    ]);
  });

  it.each(failures)('shows %s, and starts again from 0, once for a double click', async (_, status) => {
    const page = await uploading('a');
    const progress = () => page.root.querySelector('progress')!.value;
    const first = page.server.expectOne('/uploads');
    first.event({ type: HttpEventType.UploadProgress, loaded: 6 });
    fail(first, status);
    await pass();
    expect([progress(), page.alerts()]).toEqual([6, ['a was not uploaded.']]);
    await page.click(1, 2);
    const second = page.server.expectOne('/uploads');
    second.event({ type: HttpEventType.UploadProgress, loaded: 2 });
    second.flush({});
    await pass();
    expect([progress(), page.statuses()]).toEqual([2, ['fulfilled']]);
  });

  it('sends every file of a user who leaves, and tells of one that fails', async () => {
    const page = await uploading('a', 'b', 'c', 'd');
    await page.leave();
    page.server.match('/uploads').forEach((request) => request.flush({}));
    await pass();
    fail(page.server.expectOne('/uploads'));
    await pass();
    expect(reported.splice(0)).toEqual([expect.objectContaining({ status: 500 })]);
  });
});

describe('writes in order', () => {
  it('loads for a second visit after the save of the first, and queues other saves behind it', async () => {
    const page = await open(Settings);
    page.server.expectOne('/account').flush({ bio: 'old' });
    await pass();
    await page.type('new');
    await page.click();
    await page.leave();
    void TestBed.inject(Account).save.run('newest');
    await page.comeBack();
    for (const body of [{ bio: 'new' }, { bio: 'newest' }, null]) {
      const next = page.server.expectOne('/account');
      expect(next.request.body).toEqual(body);
      next.flush({ bio: 'newest' });
      await pass();
    }
    expect([page.url(), page.root.querySelector('input')!.value]).toEqual(['/page', 'newest']);
  });

  it('loads in the end behind a save that is never answered', async () => {
    const page = await open(Settings);
    page.server.expectOne('/account').flush({ bio: 'old' });
    await pass();
    await page.click();
    await page.leave();
    await page.comeBack();
    const save = page.server.expectOne('/account');
    await pass(30_000);
    page.server.expectOne('/account').flush({ bio: 'old' });
    expect([save.cancelled, reported.splice(0)]).toEqual([true, [expect.any(QPromiseTimeoutException)]]);
  });

  it('shows a load that has failed', async () => {
    const page = await open(Settings);
    fail(page.server.expectOne('/account'));
    await pass();
    expect(page.text()).toBe('Your settings were not loaded.');
  });
});
