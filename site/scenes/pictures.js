// In the docs, a `js` block with a picture right after it is a scene, and the picture is its run.
// `npm run docs:pictures` draws them all.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { draw } from './draw.js';
import { play } from './play.js';

const SCENE = /^```js\n((?:(?!```)[^])*)```\n\n!\[.*\]\((pictures\/[\w-]+\.svg)\)/gm;

export const scenes = readdirSync('docs')
  .filter((name) => name.endsWith('.md'))
  .flatMap((name) => [...readFileSync(`docs/${name}`, 'utf8').matchAll(SCENE)])
  .map(([, code, path]) => ({ code, file: `docs/${path}` }));

if (process.argv[1] === fileURLToPath(import.meta.url))
  for (const { code, file } of scenes) writeFileSync(file, draw(await play(code)));
