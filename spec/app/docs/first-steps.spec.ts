// The components of the README and the tutorial, put on a page as they tell the reader to.
import { HttpClient } from '@angular/common/http';
import { Component, inject } from '@angular/core';
import { Subject } from 'rxjs';
import { ExportButton } from './export-button';
import { ExportButton as AwaitingButton } from './export-button-before';
import { Offer } from './offer';
import { fail, failures, open, pass, usePages } from './page';
import { Reports } from './reports';
import { Ticker } from './ticker';
import { YearPicker } from './year-picker';

usePages();

describe("the README's ticker", () => {
  it('follows its period, and stops for good', async () => {
    const page = await open(Ticker);
    await pass(2000);
    expect(page.text()).toMatch(/Stop 1$/);
    await page.click(0, 2);
    await pass(500);
    expect(page.text()).toMatch(/Stop 4$/);
    await page.click(1);
    expect(vi.getTimerCount()).toBe(0);
  });

  it('stops when the user leaves', async () => {
    const page = await open(Ticker);
    await page.leave();
    expect(vi.getTimerCount()).toBe(0);
  });
});

describe("the README's offer", () => {
  it.each([
    [4000, 'Accept Accepted.'],
    [5000, 'Accept Too late.'],
  ])('answers a double click after %i ms with "%s"', async (ms, text) => {
    const page = await open(Offer);
    await pass(ms);
    await page.click(0, 2);
    await pass(5000);
    expect(page.text()).toBe(text);
  });

  it('ends in silence when the user leaves', async () => {
    const page = await open(Offer);
    const { clicks, text } = page.component();
    await page.leave();
    expect([clicks.observed, text(), vi.getTimerCount()]).toEqual([false, 'You have five seconds.', 0]);
  });
});

@Component({
  imports: [YearPicker, ExportButton],
  template: '<app-year-picker #picker /> <app-export-button [year]="picker.year()" />',
})
class Tutorial {}

describe('the tutorial', () => {
  it('counts and exports the year that was picked last', async () => {
    const page = await open(Tutorial);
    await page.type('2023');
    await page.type('2024');
    await page.click();
    await pass(2000);
    expect(page.text()).toBe('24 pages Export /2024.pdf');
  });

  describe.each([
    ['firstValue', AwaitingButton],
    ['a task', ExportButton],
  ])('with %s', (_, button) => {
    async function exporting() {
      const finished = new Subject();
      const useFactory = (http = inject(HttpClient)) => ({
        finished,
        start: () => http.post('/reports', {}),
      });
      const providers = [{ provide: Reports, useFactory }];
      const page = await open<unknown>(button, { inputs: { year: 2025 }, providers });
      await page.click();
      return { page, finished, request: page.server.expectOne('/reports') };
    }

    it.each(failures)('shows %s, and lets go of the socket', async (_, status) => {
      const { page, finished, request } = await exporting();
      fail(request, status);
      await pass();
      expect([page.text(), finished.observed]).toEqual([expect.stringContaining('export failed'), false]);
    });

    it('hears a socket that is quicker than the answer', async () => {
      const { page, finished, request } = await exporting();
      finished.next(2025);
      request.flush('/2025.pdf');
      await pass();
      expect(page.text()).toBe('Export /2025.pdf');
    });

    it('ends both waits when the user leaves', async () => {
      const { page, finished, request } = await exporting();
      await page.leave();
      expect([request.cancelled, finished.observed]).toEqual([true, false]);
    });
  });
});
