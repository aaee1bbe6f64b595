// What each button and dialog of the docs promises, beyond what holds for all writes.
import { HttpEventType } from '@angular/common/http';
import { RenameButton } from './a-dialog-with-a-result';
import { Note } from './awaiting-a-run';
import { DeleteButton } from './confirm-dialog';
import { dialogs, nameDialogs, provideDialogs } from './dialogs';
import { Rating } from './optimistic-update';
import { fail, open, pass, usePages } from './page';
import { Attachment } from './upload-with-progress';

usePages();

describe('confirm dialog', () => {
  async function asking() {
    const page = await open(DeleteButton, { providers: provideDialogs() });
    await page.click(0, 2);
    expect(dialogs().open.size).toBe(1);
    return page;
  }

  it.each([
    ['a no', () => dialogs().answer(false)],
    ['a dismissal, which completes with no value', () => dialogs().dismiss()],
  ])('deletes nothing, and shows no failure, after %s', async (_, refuse) => {
    const page = await asking();
    refuse();
    await pass();
    page.server.expectNone('/draft');
    expect(page.alerts()).toEqual([]);
  });

  it('closes with its page', async () => {
    const page = await asking();
    await page.leave();
    page.server.expectNone('/draft');
    expect(dialogs().open.size).toBe(0);
  });

  it('is open, and hears its answer, after a cancel and a new run', async () => {
    const page = await asking();
    page.component().remove.cancel();
    void page.component().remove.run();
    await pass();
    expect(dialogs().open.size).toBe(1);
    dialogs().answer(true);
    await pass();
    page.server.expectOne('/draft').flush({});
  });
});

describe('a dialog with a result', () => {
  async function asking() {
    const page = await open(RenameButton, { providers: provideDialogs() });
    await page.click(0, 2);
    expect(nameDialogs().shown.size).toBe(1);
    return page;
  }

  it.each(['Al', ''])('keeps the result "%s" of a dialog that closes in the same tick', async (name) => {
    const page = await asking();
    nameDialogs().save(name);
    await pass();
    const put = page.server.expectOne('/name');
    put.flush({});
    expect(put.request.body).toEqual({ name });
  });

  it('sends nothing, shows no failure and unlocks after a dismissal', async () => {
    const page = await asking();
    nameDialogs().dismiss();
    await pass();
    page.server.expectNone('/name');
    expect([page.alerts(), page.component().rename.isRunning()]).toEqual([[], false]);
  });

  it('closes with its page', async () => {
    const page = await asking();
    await page.leave();
    page.server.expectNone('/name');
    expect(nameDialogs().shown.size).toBe(0);
  });
});

describe('upload with progress', () => {
  async function uploading() {
    const page = await open(Attachment);
    const attached = vi.fn();
    page.component().attached.subscribe(attached);
    await page.pick('a');
    await page.click();
    const request = page.server.expectOne('/files');
    const progress = (loaded: number) => {
      request.event({ type: HttpEventType.UploadProgress, loaded, total: 8 });
      return pass();
    };
    return { page, attached, request, progress };
  }

  it('shows its progress, and succeeds only at the answer', async () => {
    const { page, attached, request, progress } = await uploading();
    await progress(2);
    expect([page.root.querySelector('progress')!.value, attached.mock.calls]).toEqual([25, []]);
    request.flush({});
    await pass();
    expect(attached.mock.calls).toEqual([['a']]);
  });

  it('goes on through progress that comes after the user has left', async () => {
    const { page, attached, request, progress } = await uploading();
    await page.leave();
    await progress(4);
    expect(request.cancelled).toBe(false);
    request.flush({});
    await pass();
    expect(attached).not.toHaveBeenCalled();
  });

  it('sends nothing if no file is picked', async () => {
    const page = await open(Attachment);
    await page.click();
    page.server.expectNone('/files');
    expect(page.alerts()).toEqual([]);
  });
});

describe('optimistic update', () => {
  it.each([
    [200, 200, '★★★★☆', 0],
    [200, 500, '★★☆☆☆', 1],
    [500, 200, '★★★★☆', 0],
    [500, 500, '★☆☆☆☆', 1],
  ])('ends on what the server has, after a %i and a %i', async (first, second, stars, alerts) => {
    const page = await open(Rating, { inputs: { saved: 1 } });
    for (const index of [1, 2, 3]) await page.click(index);
    for (const status of [first, second]) {
      expect(page.text()).toContain('★★★★☆');
      page.server.expectOne('/rating').flush(null, { status, statusText: 'Any' });
      await pass();
    }
    expect([page.text().slice(0, 5), page.alerts().length]).toEqual([stars, alerts]);
  });
});

describe('awaiting a run', () => {
  it('closes only after a save that has succeeded', async () => {
    const page = await open(Note);
    const closed = vi.fn();
    page.component().closed.subscribe(closed);
    await page.click(1);
    fail(page.server.expectOne('/note'));
    await pass();
    await page.click(1, 2);
    expect(closed).not.toHaveBeenCalled();
    page.server.expectOne('/note').flush({});
    await pass();
    expect(closed).toHaveBeenCalledOnce();
  });
});
