// What checkLeaksAfterEach says of this package's own work, when that waits for a root service for ever.
import { inject } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { sleep } from '../support/helpers.js';
import { Api, CASES, Drafts, LINES, twoWaits, withReply } from './app/work.js';
import { leaksOf } from './leak-hooks.js';
import { render } from './setup.js';

const ACTS = {
  click: ({ fixture }) => fixture.nativeElement.querySelector('button').click(),
  run: ({ self }) => self.save.run(),
};

describe('checkLeaksAfterEach, of our own work,', () => {
  let reply;
  const answer = () => (reply.next(), reply.complete());
  afterEach(() => (answer(), sleep(0)));

  async function reportOf(setup, act) {
    const leaks = await leaksOf(async () => {
      const shown = render('<button (click)="save.run()"></button>', withReply(setup));
      ({ reply } = TestBed.inject(Api));
      await sleep(0);
      act?.(shown);
    });
    return leaks.map(({ key, location }) => `${key.split(': ')[1]}, at ${location}`);
  }

  const line = (title, name) => `${title} held by Api.reply, at spec/angular/app/work.js:${LINES[name]}`;

  for (const [title, [leak, name, setup, action]] of Object.entries(CASES)) {
    const act = ACTS[action];
    it(`finds ${title}, unless the service answers`, async () => {
      expect(await reportOf(setup, act)).toEqual([line(leak, name)]);
      answer();
      expect(await reportOf(setup, (shown) => (act?.(shown), answer()))).toEqual([]);
    });
  }

  it('finds each of the waits of one line, with its own label', async () => {
    expect(await reportOf(twoWaits)).toEqual([line('wait "a"', 'first'), line('wait "b"', 'first')]);
  });

  it("passes over a run of a root service's own task", async () => {
    const setup = () => ({ save: inject(Drafts).save });
    expect(await reportOf(setup, ACTS.run)).toEqual([]);
    expect(reply.observed).toBeTrue();
  });
});
