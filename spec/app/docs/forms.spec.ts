// What each form of the docs promises, beyond what holds for all writes.
import { provideBrowserGlobalErrorListeners } from '@angular/core';
import { Editor, saveFirst } from './autosave';
import { problemProviders } from './errors-that-no-page-shows';
import { Problem, Rename } from './hosts';
import { fail, failures, open, pass, reported, usePages, type Page } from './page';
import { SignUp } from './signal-forms';
import { NewArticle } from './submit-then-navigate';

usePages();

describe('submit, then navigate', () => {
  it('unlocks, and reports the error, if `onSuccess` throws at an empty answer', async () => {
    const page = await open(NewArticle);
    await page.click();
    page.server.expectOne('/articles').flush(null, { status: 201, statusText: 'Created' });
    await pass();
    expect([page.component().publish.status(), page.alerts()]).toEqual(['fulfilled', []]);
    expect(reported.splice(0)).toEqual([expect.any(TypeError)]);
  });
});

describe('errors that no page shows', () => {
  it('are logged, and show until the user has seen them', async () => {
    const log = vi.spyOn(console, 'error').mockReturnValue();
    const page = await open(Problem, {
      providers: [provideBrowserGlobalErrorListeners(), ...problemProviders],
    });
    expect(page.alerts()).toEqual([]);
    const reason = new Error('lost');
    window.dispatchEvent(Object.assign(new Event('unhandledrejection'), { reason }));
    await pass();
    expect([page.alerts().length, log.mock.calls]).toEqual([1, [['ERROR', reason]]]);
    await page.click();
    expect(page.alerts()).toEqual([]);
  });
});

describe('Signal Forms', () => {
  it('sends no invalid form, and puts a 422 on the field', async () => {
    const page = await open(SignUp);
    await page.click();
    expect([page.url(), page.alerts()]).toEqual(['/page', ['Enter a name.']]);
    await page.type('Al');
    await page.click();
    fail(page.server.expectOne('/users'), 422);
    await pass();
    expect(page.alerts()).toEqual(['That name is taken.']);
  });
});

describe('a typed error', () => {
  it.each([
    [422, 'Too short.', 0],
    [500, 'Something went wrong.', 1],
  ])('shows a %i as "%s" until the user types', async (status, message, logs) => {
    const log = vi.spyOn(console, 'error').mockReturnValue();
    const page = await open(Rename);
    await page.click();
    fail(page.server.expectOne('/name'), status);
    await pass();
    expect(page.alerts()).toEqual([message]);
    await page.type('Al');
    expect(page.alerts()).toEqual([]);
    expect(log).toHaveBeenCalledTimes(logs);
  });
});

describe('autosave', () => {
  const guarded = { route: { canDeactivate: [saveFirst] } };
  const asksBeforeClosing = () => !window.dispatchEvent(new Event('beforeunload', { cancelable: true }));
  const saveOf = (page: Page, text: string) => {
    const save = page.server.expectOne('/draft');
    expect(save.request.body).toEqual({ text });
    return save;
  };
  const typeAndPause = async (page: Page, text: string) => {
    await page.type(text);
    await pass(500);
  };

  it('sends one request after a pause, and says "Saved" only after its answer', async () => {
    const page = await open(Editor);
    expect([page.text(), asksBeforeClosing()]).toEqual(['', false]);
    await page.type('a');
    expect([page.text(), asksBeforeClosing()]).toEqual(['Saving…', true]);
    await typeAndPause(page, 'ab');
    saveOf(page, 'ab').flush({});
    await pass();
    expect([page.text(), asksBeforeClosing()]).toEqual(['Saved', false]);
  });

  it.each(failures)('shows %s, and tries again once for a double click', async (_, status) => {
    const page = await open(Editor);
    await typeAndPause(page, 'a');
    fail(saveOf(page, 'a'), status);
    await pass();
    expect([page.alerts(), asksBeforeClosing()]).toEqual([['Not saved.'], true]);
    await page.click(0, 2);
    await pass(500);
    saveOf(page, 'a').flush({});
    await pass();
    expect(page.text()).toBe('Saved');
  });

  it('holds the newest edit behind a slow save, whose failure it then mends', async () => {
    const page = await open(Editor);
    for (const text of ['a', 'ab', 'abc']) await typeAndPause(page, text);
    fail(saveOf(page, 'a'));
    await pass();
    expect(page.text()).toBe('Saving…');
    saveOf(page, 'abc').flush({});
    await pass();
    expect(page.text()).toBe('Saved');
  });

  it('sends the newest edit in the end, behind a save that hangs', async () => {
    const page = await open(Editor);
    for (const text of ['a', 'ab']) await typeAndPause(page, text);
    const hanging = saveOf(page, 'a');
    await pass(30_000);
    saveOf(page, 'ab').flush({});
    await pass();
    expect([hanging.cancelled, page.text()]).toEqual([true, 'Saved']);
  });

  it('sends the last edit of a page that is left with no guard', async () => {
    const page = await open(Editor);
    await page.type('a');
    await page.leave();
    fail(saveOf(page, 'a'));
    await pass();
    expect(reported.splice(0)).toEqual([expect.objectContaining({ status: 500 })]);
  });

  it('saves at once in the guard, and leaves without a question', async () => {
    const ask = vi.spyOn(window, 'confirm');
    const page = await open(Editor, guarded);
    await page.type('a');
    await page.leave();
    expect(page.url()).toBe('/page');
    saveOf(page, 'a').flush({});
    await pass();
    expect([page.url(), ask.mock.calls.length]).toEqual(['/elsewhere', 0]);
  });

  it.each([
    [false, '/page'],
    [true, '/elsewhere'],
  ])('asks once after a failure, for a double click on a link (%s)', async (answer, url) => {
    const ask = vi.spyOn(window, 'confirm').mockReturnValue(answer);
    const page = await open(Editor, guarded);
    await page.type('a');
    await page.leave();
    await page.leave();
    fail(saveOf(page, 'a'));
    await pass();
    expect([page.url(), ask.mock.calls.length]).toEqual([url, 1]);
  });

  it('asks when the server does not answer, and lets the save go on', async () => {
    const ask = vi.spyOn(window, 'confirm').mockReturnValue(true);
    const page = await open(Editor, guarded);
    await page.type('a');
    await page.leave();
    await pass(5000);
    expect([page.url(), ask.mock.calls.length]).toEqual(['/elsewhere', 1]);
    saveOf(page, 'a').flush({});
  });
});
