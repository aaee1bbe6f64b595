// Plays one scene away from the page, which can end this worker if the scene never returns.
import { draw } from './draw.js';
import { play } from './play.js';

const fail = (error) => postMessage({ kind: 'failed', text: String(error) });

addEventListener('unhandledrejection', (event) => {
  event.preventDefault();
  fail(`Nobody has handled this rejection: ${event.reason}`);
});

addEventListener('message', ({ data: code }) => {
  postMessage({ kind: 'started' });
  play(code)
    .then((rows) => postMessage({ kind: 'drawn', text: draw(rows) }))
    .catch(fail);
});
