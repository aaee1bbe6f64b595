import { readdirSync, readFileSync } from 'node:fs';
import { draw } from '../../site/scenes/draw.js';
import { scenes } from '../../site/scenes/pictures.js';
import { play } from '../../site/scenes/play.js';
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

  it('keep names and values as text', async () => {
    const svg = draw(await play(`show('<b>&', of('"><i>'))`));
    expect(svg).toContain('&#60;b&#62;&#38;');
    expect(svg).not.toMatch(/<[bi]>/);
  });
});
