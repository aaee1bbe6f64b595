import { readdirSync, readFileSync } from 'node:fs';
import { inExample, startExample } from '../support/example.js';

describe("the example's workspace", () => {
  it('builds with no warning', () => {
    const output = readFileSync('examples/angular/dist/build.log', 'utf8');
    expect(output).toMatch(/bundle generation complete/);
    expect(output).not.toMatch(/warning/i);
  });

  it('keeps rxjs-qt out of the first bundle', () => {
    const folder = 'examples/angular/dist/app/browser';
    const read = (name) => readFileSync(`${folder}/${name}`, 'utf8');
    const first = read('index.csr.html').match(/[\w-]+\.js(?=")/g);
    const withLibrary = readdirSync(folder).filter((name) => read(name).includes('QPromise'));
    expect([first.length > 0, withLibrary.length > 0]).toEqual([true, true]);
    expect(first.filter((name) => withLibrary.includes(name))).toEqual([]);
  });

  it('passes ng test', () => {
    const { status, output } = inExample('ng', 'test', '--no-watch');
    expect(status).withContext(output).toBe(0);
    expect(output).toMatch(/Tests\s+213 passed/);
    expect(output).not.toMatch(/unhandled/i);
  });

  it('renders 500 pages, 20 at a time, each with a task pending, in silence and in a steady heap', async () => {
    const server = await startExample();
    async function render(count) {
      let [left, whole] = [count, 0];
      const client = async () => {
        while (left-- > 0) {
          const page = await (await fetch(`${server.origin}/editor`)).text();
          if (page.includes('quiet at dawn')) whole++;
        }
      };
      await Promise.all(Array.from({ length: 20 }, client));
      expect(whole).toBe(count);
      return server.heap();
    }
    try {
      // The first round compiles the code and fills the caches.
      const [before, after] = [await render(500), await render(500)];
      console.log(`The server's heap: ${before} bytes after 500 pages, ${after} after 1,000`);
      expect([after - before < 2e6, server.output]).toEqual([true, []]);
    } finally {
      server.stop();
    }
  });
});
