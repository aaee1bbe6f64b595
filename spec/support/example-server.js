// Serves the built example on a free port for the process that has forked this one, and tells it the size of the heap.
import { createServer } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { reqHandler } from '../../examples/angular/dist/app/server/server.mjs';

const server = createServer(reqHandler).listen(0, '127.0.0.1', () => process.send(server.address().port));
process.on('disconnect', () => process.exit());
process.on('message', async () => {
  for (let round = 0; round < 3; round++) {
    await sleep(100);
    globalThis.gc();
  }
  process.send(process.memoryUsage().heapUsed);
});
