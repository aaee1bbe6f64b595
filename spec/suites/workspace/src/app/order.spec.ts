import { provideHttpClient } from '@angular/common/http';
import { HttpTestingController, provideHttpClientTesting } from '@angular/common/http/testing';
import { TestBed } from '@angular/core/testing';
import { provideRouter } from '@angular/router';
import { RouterTestingHarness } from '@angular/router/testing';
import { Confirm, Order } from './order';

describe('order', () => {
  let harness: RouterTestingHarness;
  let order: Order;
  const press = (selector: string): void => {
    document.querySelector<HTMLElement>(selector)!.click();
    harness.detectChanges();
  };

  beforeEach(async () => {
    const routes = [
      { path: 'orders/:id', component: Order },
      { path: 'away', component: Confirm },
    ];
    TestBed.configureTestingModule({
      providers: [provideRouter(routes), provideHttpClient(), provideHttpClientTesting()],
    });
    harness = await RouterTestingHarness.create();
    order = await harness.navigateByUrl('/orders/7', Order);
    TestBed.inject(HttpTestingController).expectOne('/orders/7').flush('Seven');
    harness.detectChanges();
  });
  afterEach(() => TestBed.inject(HttpTestingController).verify());

  it('is left by the router', async () => {
    expect(harness.routeNativeElement!.textContent).toContain('Seven');
    await harness.navigateByUrl('/away');
  });

  it('ends with a menu and a list open', () => {
    press('#more');
    press('.mat-mdc-select-trigger');
    expect(document.querySelectorAll('[mat-menu-item], mat-option').length).toBe(2);
  });

  it('ends with a dialog open, and a request on its way', () => {
    order.name.setValue('Ada');
    press('#send');
    expect(TestBed.inject(HttpTestingController).expectOne('/orders').request.body).toBe('Ada');
    expect(document.querySelector('app-confirm')).not.toBeNull();
  });
});
