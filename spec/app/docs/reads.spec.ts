// The docs' pipes, waits and reads, which end with their page.
import { Component } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { Search } from './a-signal-in-a-pipe';
import { hasAccess, Session } from './guard';
import { fail, failures, open, pass, usePages } from './page';
import { TeamOfUser } from './reading-data';
import { Checkout } from './waiting-for-a-signal';

@Component({ template: '' })
class Blank {}

usePages();

describe('a signal in a pipe', () => {
  async function searching() {
    const page = await open(Search, { inputs: { isClosed: false, connectionError: undefined } });
    const first = page.server.expectOne('/search?q=');
    await page.type('a');
    expect(first.cancelled).toBe(true);
    return { page, request: page.server.expectOne('/search?q=a') };
  }

  it.each(failures)('shows %s, and searches for the next query', async (_, status) => {
    const { page, request } = await searching();
    fail(request, status);
    await pass();
    expect(page.text()).toBe('The search failed.');
    await page.type('ab');
    page.server.expectOne('/search?q=ab').flush(['abc']);
    await pass();
    expect(page.text()).toBe('abc');
  });

  it('fails when the connection is lost', async () => {
    const { page, request } = await searching();
    await page.setInput('connectionError', new Error('lost'));
    expect([request.cancelled, page.text()]).toEqual([true, 'The search failed.']);
  });

  it('ends for good when it is closed', async () => {
    const { page, request } = await searching();
    await page.setInput('isClosed', true);
    await page.type('ab');
    page.server.expectNone('/search?q=ab');
    expect([request.cancelled, page.text()]).toEqual([true, '']);
  });

  it('aborts when the user leaves', async () => {
    const { page, request } = await searching();
    await page.leave();
    expect(request.cancelled).toBe(true);
  });
});

describe('waiting for a signal', () => {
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

  it('shows a load that never ends', async () => {
    const page = await open(Checkout);
    await page.click();
    await pass(10_000);
    expect(page.alerts()).toEqual(['Nothing was ordered.']);
    page.server.expectOne('/cart').flush({ id: 3 });
  });

  it('ends when the user leaves during the load', async () => {
    const page = await open(Checkout);
    const run = page.component().order.run();
    await page.leave();
    expect([run.state().status, page.server.expectOne('/cart').cancelled]).toEqual(['canceled', true]);
  });
});

describe('guard', () => {
  async function waiting(role?: 'guest' | 'member') {
    const page = await open(Blank, { route: { canActivate: [hasAccess] } });
    expect(page.url()).toBe('/');
    TestBed.inject(Session).role.set(role);
    await pass();
    return page;
  }

  it.each([
    ['guest', '/sign-in'],
    [undefined, '/offline'],
  ] as const)('sends a role of %s to %s', async (role, url) => {
    const page = await waiting(role);
    await pass(10_000);
    expect(page.url()).toBe(url);
  });

  it.each([
    [true, '/page'],
    [false, '/sign-in'],
  ])('sends a member whose access is %s to %s', async (isAllowed, url) => {
    const page = await waiting('member');
    page.server.expectOne('/access').flush(isAllowed);
    await pass();
    expect(page.url()).toBe(url);
  });

  it.each(failures)('goes offline at %s', async (_, status) => {
    const page = await waiting('member');
    fail(page.server.expectOne('/access'), status);
    await pass();
    expect(page.url()).toBe('/offline');
  });

  it('has one request open after a second click on the link', async () => {
    const page = await waiting('member');
    await page.comeBack();
    const requests = page.server.match('/access');
    expect(requests.map(({ cancelled }) => cancelled)).toEqual([true, false]);
    requests[1].flush(true);
    await pass();
    expect(page.url()).toBe('/page');
  });

  it('aborts its request and its timer when the navigation is abandoned', async () => {
    const page = await waiting('member');
    await page.leave();
    expect([page.server.expectOne('/access').cancelled, vi.getTimerCount()]).toEqual([true, 0]);
  });

  it('asks nothing for a user who has gone elsewhere, and does not pull them back', async () => {
    const page = await waiting();
    await page.leave();
    TestBed.inject(Session).role.set('member');
    await pass(10_000);
    page.server.expectNone('/access');
    expect(page.url()).toBe('/elsewhere');
  });
});

describe('reading data', () => {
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
