import { provideHttpClient } from '@angular/common/http';
import { HttpTestingController, provideHttpClientTesting } from '@angular/common/http/testing';
import { TestBed } from '@angular/core/testing';
import { provideRouter, Router } from '@angular/router';
import { RouterTestingHarness } from '@angular/router/testing';
import { checkLeaksAfterEach } from 'rxjs-qt/angular/testing';
import { expectNoLeaks } from 'rxjs-qt/testing';
import { routes } from './app.routes';
import { EditorPage } from './editor-page';
import { NewTicketPage } from './new-ticket-page';
import { Notices } from './notices';
import { QueuePage } from './queue-page';
import { RequestsPage } from './requests-page';
import { TicketsPage } from './tickets-page';
import { formatAmount } from './transfer-row';
import { UploadPage } from './upload-page';

checkLeaksAfterEach();

let backend: HttpTestingController;
beforeEach(() => {
  TestBed.configureTestingModule({
    providers: [provideRouter(routes), provideHttpClient(), provideHttpClientTesting()],
  });
  backend = TestBed.inject(HttpTestingController);
});

// TestBed destroys each of these while it waits, and the run must not hear of that.
for (const Page of [EditorPage, QueuePage, RequestsPage, UploadPage, TicketsPage, NewTicketPage]) {
  it(`should create ${Page.name}`, () => {
    const fixture = TestBed.createComponent<unknown>(Page);
    fixture.detectChanges();
    expect(fixture.componentInstance).toBeTruthy();
  });
}

it('should create an editor that is destroyed while it awaits its dialog', () =>
  expectNoLeaks(() => {
    Object.assign(HTMLDialogElement.prototype, { showModal() {}, close() {} }); // jsdom has neither.
    const fixture = TestBed.createComponent(EditorPage);
    fixture.detectChanges();
    const run = fixture.componentInstance.publish.run();
    expect(run.state().status).toBe('running');
    fixture.destroy();
    expect(run.state().status).toBe('canceled');
  }));

it('leaves nothing behind when the router moves from page to page', () => {
  TestBed.inject(Notices); // It listens to the router as long as the app lives, so it starts before the check.
  return expectNoLeaks(async () => {
    const harness = await RouterTestingHarness.create('/editor');
    backend.expectOne('/api/document').flush({ text: 'a' });
    await harness.navigateByUrl('/queue');
    const files = backend.expectOne('/api/files');
    await harness.navigateByUrl('/upload');
    expect(files.cancelled).toBe(true);
  });
});

it('sends the last edit of an editor that is destroyed within the pause', () => {
  const fixture = TestBed.createComponent(EditorPage);
  fixture.componentInstance.save.run('a');
  backend.expectNone({ method: 'PUT' });
  fixture.destroy();
  const put = backend.expectOne({ method: 'PUT' });
  expect([put.request.body, put.cancelled]).toEqual([{ text: 'a' }, false]);
  put.flush({});
});

it('shows why a ticket was not created', async () => {
  const fixture = TestBed.createComponent(NewTicketPage);
  await fixture.whenStable();
  fixture.componentInstance.create.run('');
  backend.expectOne('/api/tickets').flush({ message: 'No title.' }, { status: 422, statusText: 'Refused' });
  await fixture.whenStable();
  expect(fixture.nativeElement.textContent).toContain('Not created. No title.');
});

it('sends the user home if the session cannot be had', async () => {
  const router = TestBed.inject(Router);
  const navigation = router.navigateByUrl('/requests');
  (await vi.waitFor(() => backend.expectOne('/api/session'))).flush('', {
    status: 401,
    statusText: 'Unauthorized',
  });
  await navigation;
  expect(router.url).toBe('/queue');
});

it('gives an amount in the unit that fits the size', () => {
  expect([0, 999, 20e3, 3.2e6, 5e9].map((size) => formatAmount(Math.floor(size / 2), size))).toEqual([
    '0 of 0 B',
    '499 of 999 B',
    '10.0 of 20.0 kB',
    '1.6 of 3.2 MB',
    '2.5 of 5.0 GB',
  ]);
});
