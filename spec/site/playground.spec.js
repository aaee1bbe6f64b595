import { toHash } from '../../site/playground/address.js';
import { presets } from '../../site/playground/presets.js';
import { blocks } from '../support/docs.js';
import { eventually } from '../support/shell.js';
import { playgroundIn, visitSite } from './visit.js';

const promisedBy = (code) => [...code.matchAll(/\/\/ => (.*)/g)].map(([, line]) => line).join('\n');

describe('the playground', () => {
  const site = visitSite();
  let page, playground;
  beforeEach(() => {
    page = site.page;
    playground = playgroundIn(page);
  });

  async function outcomeOf(code) {
    await playground.type(code);
    return playground.outcome();
  }

  /** Plays many scenes in one of the playground's workers, which then loads TypeScript once. */
  async function playAll(codes) {
    await page.goto(`${site.origin}/hashmap.json`);
    return page.evaluate(async (codes) => {
      const worker = new Worker('/worker/index.js', { type: 'module' });
      const outcomes = [];
      for (const code of codes) {
        const lines = [];
        const ended = new Promise((resolve) => {
          worker.onmessage = ({ data }) => {
            if (data.kind === 'printed') lines.push(data.text);
            if (data.kind === 'ended') resolve(data);
          };
        });
        worker.postMessage(code);
        outcomes.push({ ...(await ended), printed: lines.join('\n') });
      }
      return outcomes;
    }, codes);
  }

  it('opens on a picture in which work succeeds, and nothing is crossed out, without TypeScript', async () => {
    const requests = [];
    page.on('request', (request) => requests.push(request.url()));
    await site.open('/');
    expect(requests.filter((url) => url.includes('/worker/'))).toEqual([]);
    await page.locator('.VPHero').getByRole('link', { name: 'Playground' }).click();
    const { picture } = await playground.outcome();
    expect(picture).toContain('>saved</text>');
    expect(picture).not.toMatch(/class="(error|abort)"/);
    expect(requests.filter((url) => url.includes('/worker/compile'))).toEqual([]);
  });

  it('draws each preset, and an edit of one', async () => {
    await site.open('/playground.html');
    const [first, ...others] = Object.keys(presets);
    const pictures = [(await outcomeOf(presets[first].replace('-a-b-c', '-----z'))).picture];
    expect(pictures[0]).toContain('>z</text>');
    for (const title of others) {
      await playground.choose(title);
      const { picture, message } = await playground.outcome();
      expect([message, await playground.notes()])
        .withContext(title)
        .toEqual(['', '']);
      pictures.push(picture);
    }
    expect(new Set(pictures.filter(Boolean)).size).toBe(others.length + 1);
    await eventually(() => page.workers().length === 0);
  });

  it('runs a pasted example of the manual, with its imports and types', async () => {
    const { code } = blocks.find(({ code }) => /^import[^]*new QSignal<string>[^]*\/\/ => /.test(code));
    await site.open('/playground.html');
    expect(await outcomeOf(code)).toEqual({ picture: '', message: '', printed: promisedBy(code) });
    await site.screenshot('playground-pasted');
  });

  it('runs every example of the manual that needs no other file or library, no TestBed and no expect', async () => {
    const needsMore = /from '(?!(rxjs|@angular\/|node:|p-queue))|from '.*angular.*\/testing'|\bexpect\(/;
    const examples = blocks.filter(({ language, code }) => language === 'ts' && !needsMore.test(code));
    const outcomes = await playAll(examples.map(({ code }) => code));
    expect(examples.length).toBeGreaterThan(40);
    examples.forEach(({ name, code }, index) => {
      const { message, printed, note = 'no error' } = outcomes[index];
      const passed = [...code.matchAll(/\bit\(\s*'(.*?)',/g)].map(([, title]) => `✓ ${title}`).join('\n');
      expect([message, printed, note])
        .withContext(name)
        .toEqual([undefined, promisedBy(code) || passed, jasmine.stringContaining('no error')]);
    });
  });

  it('finds the line of every kind of error', async () => {
    const typed = `import { of } from 'rxjs';\n\ninterface Gone {\n  id: number;\n}\n`;
    const cases = [
      ['1;\nshow((', 2, /^SyntaxError/],
      ['let a;\n\nlet a;', 3, /^SyntaxError.* '?a\b/],
      [`${typed}let a;\nlet a;`, 7, /^SyntaxError.* '?a\b/],
      ['\n\ntakeCalls(1.5)', 3, /count must be an integer/],
      [`${typed}await of(1).toPromise();\nJSON.parse('{' as string);`, 7, /^SyntaxError.*JSON/],
      [`timer(5).subscribe(() => {\n  throw new Error('late');\n});`, 2, /^Error: late$/],
      [`effect(() => {\n  missing();\n});`, 2, /missing is not defined/],
      [`\nPromise.reject(new Error('lost'));`, 2, /handled this rejection: Error: lost/],
      [`await 0;\nobserve(signal(1));`, 2, /NG0203/],
      [`import { nope } from 'rxjs-qt';\n\nnope();`, 3, /'rxjs-qt' has no export named nope/],
      [`\nimport pad from 'left-pad';\npad();`, 2, /has no 'left-pad'. It can import rxjs,/],
      [
        `import { marbles } from 'rxjs-qt/testing';\nmarbles(({ cold, expectObservable }) => {\n  expectObservable(cold('a')).toBe('b');\n});`,
        3,
        /The marbles differ/,
      ],
      [
        `import { marbleTest } from 'rxjs-qt/testing';\nit('fails', marbleTest(({ cold, expectObservable }) => {\n  expectObservable(cold('a')).toBe('b');\n}));`,
        3,
        /The marbles differ/,
      ],
    ];
    const outcomes = await playAll(cases.map(([code]) => code));
    cases.forEach(([code, line, message], index) =>
      expect([outcomes[index].line, outcomes[index].message])
        .withContext(code)
        .toEqual([line, jasmine.stringMatching(message)]),
    );
  });

  it('strips types that would pass for JavaScript, makes a component, and bounds what is printed', async () => {
    const [component, generic, flood] = await playAll([
      `${blocks.find(({ file }) => file === 'ticker.ts').code}
        const ticker = new Ticker();
        ticker.period.set(5);
        show('tick', observe(ticker.tick));
        setTimeout(() => ticker.isStopped.set(true), 12);`,
      'console.log(signal<number>(7)())',
      'range(1, 1000).subscribe(console.log)',
    ]);
    expect(component.svg.match(/(?<=class="middle">)[^<]*/g)).toEqual(['', '0', '1']);
    expect(generic.printed).toBe('7');
    expect(flood.printed).toMatch(/\n200\n… and more$/);
  });

  for (const [title, code, expected] of [
    ['an endless loop', 'for (;;);', /endless loop/],
    ['an endless string of microtasks', 'for (;;) await 0;', /endless loop/],
    ['a syntax error', '// Fine so far.\nshow((', /^Line 2: SyntaxError.*show\(\($/],
    ['a bad argument', 'takeCalls(1.5)', /^Line 1: .*count must be an integer, got 1.5/],
    [
      'an unhandled rejection',
      'QPromise.reject("lost"); await work("on", 5)',
      /handled this rejection: lost/,
    ],
  ]) {
    it(`tells of ${title}, and goes on`, async () => {
      // The page's clock skips the seconds for which it waits for an endless scene.
      const isEndless = title.includes('endless');
      if (isEndless) await page.clock.install();
      await site.open('/playground.html');
      await playground.type(code);
      await eventually(async () => {
        if (isEndless) await page.clock.fastForward(3000);
        return page.locator('.outcome[aria-busy=false]').count();
      });
      expect((await playground.outcome()).message).toMatch(expected);
      await site.screenshot(`playground-${title.replaceAll(' ', '-')}`);
      const { message, picture } = await outcomeOf(`show('again', of(1))`);
      expect([message, picture]).toEqual(['', jasmine.stringContaining('>again</text>')]);
      await eventually(() => page.workers().length === 0);
    });
  }

  it('says that a run was cut, and shows the fields of an object', async () => {
    await site.open('/playground.html');
    const { picture } = await outcomeOf(
      `show('late', timer(100));\nshow('user', of({ id: 7, name: 'Ada' }));`,
    );
    expect(await playground.notes()).toBe(
      'The picture was cut at frame 60. The run went on until frame 100.',
    );
    expect(picture).toContain("{ id: 7, name: 'Ada' }");
    await site.screenshot('playground-cut');
  });

  it('keeps what is typed as text', async () => {
    await site.open('/playground.html');
    const { printed } = await outcomeOf(
      `show('<b id="typed">', of('</text>')); console.log('<b id="typed">')`,
    );
    expect(printed).toBe('<b id="typed">');
    await eventually(() => page.locator('.playground img').evaluate(({ naturalWidth }) => naturalWidth > 0));
    expect((await outcomeOf(`throw '<b id="typed">bold</b>'`)).message).toBe('<b id="typed">bold</b>');
    await site.open(`/playground.html${toHash('</textarea><b id="typed">')}`);
    await page.getByRole('button', { name: 'Run' }).waitFor();
    expect(await page.locator('#typed').count()).toBe(0);
  });
});
