// Serves the built app, and made-up files that arrive slowly.
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname } from 'node:path';
import { fileURLToPath } from 'node:url';

const CHUNK = Buffer.alloc(32_000);
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };
const FILES = [
  { name: 'harbour-at-dawn.raw', size: 3_200_000 },
  { name: 'field-notes.pdf', size: 640_000 },
  { name: 'damaged-backup.zip', size: 960_000, sent: 480_000 },
  { name: 'city-survey.geojson', size: 4_800_000 },
  { name: 'rehearsal.flac', size: 6_400_000 },
  { name: 'floor-plan.svg', size: 1_280_000 },
  { name: 'timelapse.mp4', size: 8_000_000 },
  { name: 'release-notes.md', size: 320_000 },
];

/** `openDownloads` holds the responses that are neither finished nor closed by the browser. */
export function createApp() {
  const openDownloads = new Set();

  function trickle({ size, sent = size }, response) {
    let left = sent;
    const timer = setInterval(() => {
      if ((left -= CHUNK.length) > 0) return response.write(CHUNK);
      clearInterval(timer);
      response.end(CHUNK);
    }, 40);
    openDownloads.add(response);
    response.on('close', () => {
      clearInterval(timer);
      openDownloads.delete(response);
    });
    response.writeHead(200, { 'content-type': 'application/octet-stream', 'cache-control': 'no-store' });
  }

  const server = createServer(async ({ url }, response) => {
    const file = FILES.find(({ name }) => url === `/files/${name}`);
    if (file) return trickle(file, response);
    if (url === '/files')
      return response.end(JSON.stringify(FILES.map(({ name, size }) => ({ name, size }))));
    const name = url.match(/^\/([\w-]+\.(?:js|css))$/)?.[1] ?? 'index.html';
    try {
      const content = await readFile(new URL(`dist/browser/${name}`, import.meta.url));
      response.writeHead(200, { 'content-type': TYPES[extname(name)] }).end(content);
    } catch {
      response.writeHead(404).end();
    }
  });
  return { server, openDownloads };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const { server } = createApp();
  server.listen(process.env.PORT ?? 4200, '127.0.0.1', () =>
    console.log(`Open http://127.0.0.1:${server.address().port}`),
  );
}
