// What holds for every button of the docs that writes.
import type { Type } from '@angular/core';
import { RenameButton } from './a-dialog-with-a-result';
import { Note } from './awaiting-a-run';
import { DeleteButton } from './confirm-dialog';
import { dialogs, nameDialogs, provideDialogs } from './dialogs';
import { Rename } from './hosts';
import { LikeButton } from './likes';
import { Rating } from './optimistic-update';
import { OrderButton } from './order-button';
import { fail, failures, open, pass, reported, usePages, type Options, type Page } from './page';
import { Members } from './rows-with-their-own-errors';
import { SignUp } from './signal-forms';
import { NewArticle } from './submit-then-navigate';
import { Attachment } from './upload-with-progress';
import { Checkout } from './waiting-for-a-signal';
import { Settings } from './writes-in-order';

interface Write extends Options {
  component: Type<unknown>;
  url: string;
  button?: number;
  /** What comes before each click, and between the click and the request. */
  before?: (page: Page) => unknown;
  between?: (page: Page) => unknown;
  /** The page that follows a success, or else the text of this one. */
  next?: string;
  text?: string;
  /** A service keeps the failure for the next visit. */
  isKept?: boolean;
}

const writes: Record<string, Write> = {
  'the README': { component: OrderButton, url: '/orders', text: 'Order' },
  'submit, then navigate': { component: NewArticle, url: '/articles', next: '/article/a' },
  'Signal Forms': {
    component: SignUp,
    url: '/users',
    before: (page) => page.type(page.alerts().length ? 'Bo' : 'Al'),
    next: '/welcome',
  },
  'a typed error': {
    component: Rename,
    url: '/name',
    before: () => vi.spyOn(console, 'error').mockReturnValue(),
    text: 'Rename',
  },
  'confirm dialog': {
    component: DeleteButton,
    url: '/draft',
    providers: provideDialogs(),
    between: () => dialogs().answer(true),
    text: 'Delete',
  },
  'a dialog with a result': {
    component: RenameButton,
    url: '/name',
    providers: provideDialogs(),
    between: () => nameDialogs().save('Al'),
    text: 'Rename',
  },
  'upload with progress': {
    component: Attachment,
    url: '/files',
    before: (page) => page.pick('a'),
    text: 'Attach',
  },
  'optimistic update': { component: Rating, url: '/rating', inputs: { saved: 0 }, button: 1, text: '★★☆☆☆' },
  'awaiting a run': { component: Note, url: '/note', button: 1, text: 'SaveSave and close' },
  rows: { component: Members, url: '/members/Al', inputs: { names: ['Al', 'Bo'] }, text: 'Remove Bo' },
  'a signalStore with keys': {
    component: LikeButton,
    url: '/likes/7',
    inputs: { post: { id: 7, isLiked: false } },
    text: 'Unlike',
    isKept: true,
  },
  'writes in order': {
    component: Settings,
    url: '/account',
    before: (page) => page.server.match('/account').forEach((request) => request.flush({ bio: '' })),
    next: '/profile',
  },
  'waiting for a signal': {
    component: Checkout,
    url: '/orders',
    between: (page) => page.server.match('/cart').forEach((request) => request.flush({ id: 1 })),
    text: 'Order',
  },
};

describe.each(Object.entries(writes))('%s', (_, write) => {
  usePages();

  /** Clicks, and gives the one request that follows. */
  async function send(page: Page, times = 1) {
    await write.before?.(page);
    await pass();
    await page.click(write.button, times);
    write.between?.(page);
    await pass();
    return page.server.expectOne(write.url);
  }

  async function succeed(page: Page, times = 1) {
    (await send(page, times)).flush({ slug: 'a' });
    await pass();
    expect([page.url(), page.text()]).toEqual([write.next ?? '/page', write.text ?? 'Elsewhere']);
  }

  it('sends one request for a double click', async () => succeed(await open(write.component, write), 2));

  it.each(failures)('shows %s, and lets the user try again', async (_, status) => {
    const page = await open(write.component, write);
    fail(await send(page), status);
    await pass();
    expect([page.url(), page.alerts().length]).toEqual(['/page', 1]);
    await succeed(page);
  });

  it('finishes the write of a user who leaves, and does not pull them back', async () => {
    const page = await open(write.component, write);
    const request = await send(page);
    await page.leave();
    expect(request.cancelled).toBe(false);
    request.flush({ slug: 'a' });
    await pass();
    expect(page.url()).toBe('/elsewhere');
  });

  it.each([422, 500])('tells once of a %i that comes after the user has left', async (status) => {
    const page = await open(write.component, write);
    const request = await send(page);
    await page.leave();
    fail(request, status);
    await pass();
    if (write.isKept) {
      await page.comeBack();
      expect(page.alerts().length).toBe(1);
    } else expect(reported.splice(0)).toEqual([expect.objectContaining({ status })]);
  });

  if (!write.next) return;
  it('sends nothing for a click while the next page loads', async () => {
    const page = await open(write.component, {
      ...write,
      loading: new Promise((load) => setTimeout(load, 1000)),
    });
    (await send(page)).flush({ slug: 'a' });
    await pass();
    expect(page.root.querySelector('button')!.disabled).toBe(true);
    await page.click();
    await pass(1000);
    page.server.expectNone(write.url);
    expect(page.url()).toBe(write.next);
  });
});
