import { readdirSync, readFileSync } from 'node:fs';
import { Subscription } from 'rxjs';
import { draw } from '../../site/scenes/draw.js';
import { scenes } from '../../site/scenes/pictures.js';
import { perform, play } from '../../site/scenes/play.js';
import { blocks } from '../support/docs.js';

describe('the pictures of the docs', () => {
  it('each have a scene, and each scene a picture', () => {
    const files = readdirSync('docs/pictures').map((name) => `docs/pictures/${name}`);
    expect(scenes.map(({ file }) => file)).toEqual(jasmine.arrayWithExactContents(files));
    expect(blocks.filter(({ language, file }) => language === 'js' && !file).length).toBe(files.length);
  });

  for (const { code, file } of scenes) {
    it(`show in ${file} what its scene does now; if not, run npm run docs:pictures`, async () =>
      expect(readFileSync(file, 'utf8')).toBe(draw(await play(code))));
  }

  it('record subscriptions, calls and aborts at their frames', async () => {
    const rows = await play(`const call = (key, _, task) => work('call', 9, task);
      show('out', source('in', '-a').pipe(mapOrdered(call), takeUntil(timer(4))));`);
    expect(rows.slice(1).map(({ name, spans, marks }) => [name, spans, marks])).toEqual([
      ['subscribed', [{ kind: 'subscription', from: 0, to: 4 }], []],
      ['call', [{ kind: 'call', from: 1, to: 4 }], [{ kind: 'abort', frame: 4, text: 'aborted' }]],
      ['out', [{ kind: 'line', from: 0, to: 4 }], [{ kind: 'complete', frame: 4, text: '' }]],
    ]);
  });

  it("run Angular's effects in the frame of a write, until the injector ends", async () => {
    const rows = await play(`const count = state('count', 'a(bc)', { a: 0, b: 1, c: 2 });
      show('seen', toObservable(count));
      setTimeout(() => injector.destroy(), 4);`);
    expect(rows.map(({ marks }) => marks.map(({ frame, kind, text }) => `${frame} ${text || kind}`))).toEqual(
      [
        ['0 0', '1 1', '1 2'],
        ['0 0', '1 2', '4 complete'],
      ],
    );
    await expectAsync(play(`effect(() => { throw new Error('in an effect'); })`)).toBeRejectedWithError(
      'in an effect',
    );
    await expectAsync(play(`state('late', '-a')`)).toBeRejectedWithError(
      /begin with the signal's first value, got "-a"/,
    );
  });

  it('write out a value that is too long for its mark', async () =>
    expect(draw(await play(`show('user', of({ id: 7, tags: ['a'] }))`))).toContain(
      ">user at 0: { id: 7, tags: [ 'a' ] }</text>",
    ));

  for (const [code, note] of [
    [`show('late', timer(61))`, /cut at frame 60. The run went on until frame 61/],
    [`show('endless', interval(50))`, /cut after 2000 timers/],
    [`await new Promise(() => {})`, /still awaits something at frame 0/],
  ]) {
    it(`say that they cannot show all of ${code}`, async () => {
      const cleanups = new Subscription();
      const { rows, ...rest } = await perform(code, cleanups);
      cleanups.unsubscribe();
      expect(rest).toEqual({ note: jasmine.stringMatching(note) });
      expect(rows.flatMap(({ marks }) => marks).filter(({ frame }) => frame > 60)).toEqual([]);
      await expectAsync(play(code)).toBeRejectedWithError(note);
    });
  }

  it('keep names and values as text', async () => {
    const svg = draw(await play(`show('<b>&', of('"><i>'))`));
    expect(svg).toContain('&#60;b&#62;&#38;');
    expect(svg).not.toMatch(/<[bi]>/);
  });
});
