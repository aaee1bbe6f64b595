// The docs' waits and reads, which end with their page.
import { HttpClient } from '@angular/common/http';
import { inject } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { Subject } from 'rxjs';
import { TeamOfUser } from './details-page';
import { ExportButton } from './export-button';
import { isMember, Session } from './guard';
import { fail, failures, open, pass, usePages } from './page';
import { Build } from './polling';
import { Reports } from './reports';
import { Search } from './typeahead';
import { Checkout } from './waiting-for-a-resource';
import { Player } from './waiting-for-a-signal';

usePages();

describe('the tutorial', () => {
  async function exporting() {
    const finished = new Subject();
    const useFactory = (http = inject(HttpClient)) => ({ finished, start: () => http.post('/reports', {}) });
    const page = await open(ExportButton, { providers: [{ provide: Reports, useFactory }] });
    await page.click(0, 2);
    return { page, finished, request: page.server.expectOne('/reports') };
  }

  it.each(failures)('shows %s, and lets go of the socket', async (_, status) => {
    const { page, finished, request } = await exporting();
    fail(request, status);
    await pass();
    expect([page.alerts(), finished.observed]).toEqual([['The export failed.'], false]);
  });

  it('shows a report that is finished after the answer', async () => {
    const { page, finished, request } = await exporting();
    request.flush({});
    await pass();
    finished.next({ year: 2025, url: '/2025.pdf' });
    await pass();
    expect(page.text()).toBe('Export /2025.pdf');
  });

  it('ends both waits when the user leaves', async () => {
    const { page, finished, request } = await exporting();
    await page.leave();
    expect([request.cancelled, finished.observed]).toEqual([true, false]);
  });
});

describe('polling', () => {
  it('polls once for a double click, survives a 503, and stops at the end', async () => {
    const page = await open(Build);
    await page.click(0, 2);
    for (const percent of [40, undefined, 100]) {
      const request = page.server.expectOne('/build');
      if (percent) request.flush(percent);
      else fail(request, 503);
      await pass(2000);
      expect(page.text()).toBe(`Follow ${percent ?? 40} %`);
    }
  });

  it.each(failures)('shows %s that comes four times', async (_, status) => {
    const page = await open(Build);
    await page.click();
    for (let count = 0; count < 4; count++) {
      expect(page.alerts()).toEqual([]);
      fail(page.server.expectOne('/build'), status);
      await pass(2000);
    }
    expect(page.alerts()).toEqual(['The build does not answer.']);
  });

  it('aborts its request when the user leaves', async () => {
    const page = await open(Build);
    await page.click();
    await page.leave();
    expect(page.server.expectOne('/build').cancelled).toBe(true);
  });
});

describe('waiting for a signal', () => {
  it('plays once for a double click, when the video is there', async () => {
    const page = await open(Player, { inputs: { video: undefined } });
    const video = { play: vi.fn() };
    await page.click(0, 2);
    await page.setInput('video', video);
    expect([video.play.mock.calls.length, page.alerts()]).toEqual([1, []]);
  });

  it('shows that the video never came', async () => {
    const page = await open(Player);
    await page.click();
    await pass(5000);
    expect(page.alerts()).toEqual(['The video does not play.']);
  });

  it('ends with its page', async () => {
    const page = await open(Player);
    const run = page.component().play.run();
    await page.leave();
    expect(run.state().status).toBe('canceled');
  });
});

describe('waiting for a resource', () => {
  it.each(failures)('shows %s of the load, and loads again at the next click', async (_, status) => {
    const page = await open(Checkout);
    await page.click();
    fail(page.server.expectOne('/cart'), status);
    await pass();
    expect(page.alerts()).toEqual(['Nothing was ordered.']);
    await page.click();
    page.server.expectOne('/cart').flush({ id: 3 });
    await pass();
    const order = page.server.expectOne('/orders');
    order.flush({});
    expect(order.request.body).toEqual({ cart: 3 });
  });

  it('shows an empty answer as a failure', async () => {
    const page = await open(Checkout);
    await page.click();
    page.server.expectOne('/cart').flush(null, { status: 204, statusText: 'No Content' });
    await pass();
    expect(page.alerts()).toEqual(['Nothing was ordered.']);
  });

  it('ends when the user leaves during the load', async () => {
    const page = await open(Checkout);
    const run = page.component().order.run();
    await page.leave();
    expect([run.state().status, page.server.expectOne('/cart').cancelled]).toEqual(['canceled', true]);
  });
});

describe('guard', () => {
  const guarded = { route: { canActivate: [isMember] } };

  it.each([
    ['member', '/page'],
    ['guest', '/sign-in'],
    [undefined, '/offline'],
  ] as const)('sends a role of %s to %s', async (role, url) => {
    const page = await open(Player, guarded);
    expect(page.url()).toBe('/');
    TestBed.inject(Session).role.set(role);
    await pass(10_000);
    expect(page.url()).toBe(url);
  });

  it('does not pull back a user who has gone elsewhere', async () => {
    const page = await open(Player, guarded);
    await page.leave();
    await pass(10_000);
    expect(page.url()).toBe('/elsewhere');
  });
});

describe('typeahead', () => {
  async function searching() {
    const page = await open(Search);
    await page.type('a');
    await page.type('ab');
    await pass(300);
    return { page, request: page.server.expectOne('/search?q=ab') };
  }

  it.each([422, 500])('shows a %i', async (status) => {
    const { page, request } = await searching();
    fail(request, status);
    await pass();
    expect(page.text()).toBe('The search failed.');
  });

  it('aborts a request for a newer one, and when the user leaves', async () => {
    const { page, request } = await searching();
    await page.type('abc');
    await pass(300);
    page.server.expectOne('/search?q=abc').flush(['abcd']);
    await pass();
    expect([request.cancelled, page.text()]).toEqual([true, 'abcd']);
    await page.type('b');
    await pass(300);
    await page.leave();
    expect(page.server.expectOne('/search?q=b').cancelled).toBe(true);
  });
});

describe('details page', () => {
  async function loadingTeam() {
    const page = await open(TeamOfUser, { inputs: { id: 1 } });
    page.server.expectOne('/users/1').flush({ team: 5 });
    await pass();
    expect(page.text()).toBe('Loading…');
    return { page, request: page.server.expectOne('/teams/5') };
  }

  it.each([422, 500])('shows a %i', async (status) => {
    const { page, request } = await loadingTeam();
    fail(request, status);
    await pass();
    expect(page.text()).toBe('The team was not loaded.');
  });

  it('aborts the second step for a new id', async () => {
    const { page, request } = await loadingTeam();
    await page.setInput('id', 2);
    page.server.expectOne('/users/2').flush({ team: 6 });
    await pass();
    page.server.expectOne('/teams/6').flush({ name: 'Six' });
    await pass();
    expect([request.cancelled, page.text()]).toEqual([true, 'Six']);
  });

  it('aborts when the user leaves', async () => {
    const { page, request } = await loadingTeam();
    await page.leave();
    expect(request.cancelled).toBe(true);
  });
});
