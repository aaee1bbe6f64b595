import { NgZone } from '@angular/core';
import { timer } from 'rxjs';
import { marbles } from 'rxjs-qt/testing';
import { boom, fails, sleep } from '../../support/helpers.js';
import { itKeepsTheContext } from '../../support/virtual-timers.js';
import { configure, render } from '../setup.js';

describe('with zone.js, marbles', () => {
  const { Zone } = globalThis;
  itKeepsTheContext(
    (name, action) => Zone.current.fork({ name }).run(action),
    () => Zone.current.name,
  );

  it("runs a fixture's timer in Angular's zone, so that the view is updated", () =>
    marbles(async () => {
      configure();
      const { fixture } = render('{{ text }}', function () {
        timer(5).subscribe(() => (this.text = `inside: ${NgZone.isInAngularZone()}`));
        return { text: 'waiting' };
      });
      await sleep(4);
      expect(fixture.nativeElement.textContent).toBe('waiting');
      await sleep(2);
      expect([fixture.nativeElement.textContent, NgZone.isInAngularZone()]).toEqual(['inside: true', false]);
    }));

  it("rejects with what a timer throws in Angular's zone", async () => {
    configure();
    await expectAsync(marbles(() => void render('', () => void setTimeout(fails, 5)))).toBeRejectedWith(boom);
  });

  it('refuses to run inside fakeAsync', async () => {
    const zone = Zone.current.fork({ name: 'fakeAsync', properties: { FakeAsyncTestZoneSpec: {} } });
    await expectAsync(zone.run(() => marbles(fails))).toBeRejectedWithError(/cannot run inside fakeAsync/);
  });
});
