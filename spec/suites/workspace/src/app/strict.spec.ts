// The strict checks of rxjs-qt/testing, as the manual has them.
import { TestBed } from '@angular/core/testing';
import { provideRouter } from '@angular/router';
import { expectNoLeaks, trackLeaks, type LeakTracker } from 'rxjs-qt/testing';
import { Countdown } from './countdown';
import { Scroller } from './leaky';

describe('strict', () => {
  beforeEach(() => void TestBed.configureTestingModule({ providers: [provideRouter([])] }));

  it('expectNoLeaks passes a right component', () =>
    expectNoLeaks(() => {
      const fixture = TestBed.createComponent(Countdown);
      fixture.detectChanges();
      expect(fixture.nativeElement.textContent).toContain('0');
      fixture.destroy();
    }));

  it('expectNoLeaks lists a leak', () => expectNoLeaks(() => TestBed.createComponent(Scroller).destroy()));

  describe('trackLeaks', () => {
    let leaks: LeakTracker;
    beforeEach(() => {
      leaks = trackLeaks();
    });
    afterEach(() => {
      TestBed.resetTestingModule();
      leaks.stop();
      leaks.expectNone();
    });

    it('passes a right component', () =>
      expect(() => TestBed.createComponent(Countdown).detectChanges()).not.toThrow());
  });
});
