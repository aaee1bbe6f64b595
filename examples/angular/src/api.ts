// A made-up backend. It is slow on purpose, so that there is time to cancel and to leave.
import express, { Router, type Response } from 'express';
import { setTimeout as sleep } from 'node:timers/promises';
import type { LoggedRequest, RemoteFile, Ticket } from './app/types';

const CHUNK = Buffer.alloc(32_000);
const LONGEST_LOG = 40;
const WRITE_TIME = 400;
const FILES: RemoteFile[] = [
  { name: 'harbour-at-dawn.raw', size: 3_200_000 },
  { name: 'field-notes.pdf', size: 640_000 },
  { name: 'flaky-backup.zip', size: 960_000 },
  { name: 'city-survey.geojson', size: 4_800_000 },
  { name: 'rehearsal.flac', size: 6_400_000 },
  { name: 'floor-plan.svg', size: 1_280_000 },
  { name: 'release-notes.md', size: 320_000 },
];

function trickle(bytes: number, response: Response): void {
  let left = bytes;
  const timer = setInterval(() => {
    left -= CHUNK.length;
    if (left > 0) response.write(CHUNK);
    else response.end(CHUNK);
  }, 40);
  response.on('close', () => clearInterval(timer));
  response.type('bin').set('cache-control', 'no-store');
}

const refuse = (response: Response, message: string) => void response.status(422).json({ message });

function createTicketsApi(): Router {
  const api = Router();
  const titles = ['Mend the roof', 'Paint the ceiling', 'Oil the gate', 'Sweep the yard'];
  const tickets: Ticket[] = titles.map((title, index) => ({ id: index + 1, title, isClosed: false }));
  const [roof, ceiling] = tickets;

  api.param('id', (_, response, next, id) => {
    response.locals['ticket'] = tickets.find((ticket) => ticket.id === Number(id));
    if (response.locals['ticket']) next();
    else response.status(404).json({ message: 'There is no such ticket.' });
  });
  api.get('/', (_, response) => response.json(tickets));
  api.get('/:id', (_, response) => response.json(response.locals['ticket']));
  api.post('/', express.json(), async (request, response) => {
    await sleep(WRITE_TIME);
    const title = String(request.body?.title ?? '').trim();
    if (!title) return refuse(response, 'A ticket needs a title.');
    if (tickets.some((ticket) => ticket.title === title)) return refuse(response, 'That title is taken.');
    tickets.push({ id: tickets.length + 1, title, isClosed: false });
    response.json(tickets.at(-1));
  });
  api.post('/:id/close', async (_, response) => {
    await sleep(WRITE_TIME);
    const ticket: Ticket = response.locals['ticket'];
    if (ticket === ceiling && !roof.isClosed) return refuse(response, 'The roof comes first.');
    ticket.isClosed = true;
    response.json(ticket);
  });
  return api;
}

export function createApi(): Router {
  const api = Router();
  const log: LoggedRequest[] = [];
  let text = 'The harbour is quiet at dawn.';
  let flakyAttempts = 0;
  let lastJob = 0;

  api.get('/log', (_, response) => response.json(log));
  api.use((request, response, next) => {
    const entry: LoggedRequest = { line: `${request.method} ${request.path}`, status: 'open' };
    log.unshift(entry);
    log.splice(LONGEST_LOG);
    response.on('close', () => (entry.status = response.writableEnded ? 'answered' : 'closed'));
    next();
  });

  api.get('/session', async (_, response) => response.json(await sleep(200, { name: 'guest' })));
  api.get('/files', (_, response) => response.json(FILES));
  api.get('/files/:name', (request, response) => {
    const file = FILES.find(({ name }) => name === request.params.name);
    if (!file) return void response.sendStatus(404);
    // Every second attempt at this file breaks off half way.
    const breaksOff = file.name.startsWith('flaky') && flakyAttempts++ % 2 === 0;
    trickle(breaksOff ? file.size / 2 : file.size, response);
  });
  api.post('/uploads', async (request, response) => {
    let size = 0;
    try {
      for await (const chunk of request) size += await sleep(3, chunk.length);
      response.json({ size });
    } catch {
      // The browser has closed the request, which the log shows.
    }
  });

  api.use('/tickets', createTicketsApi());

  api.get('/document', (_, response) => response.json({ text }));
  api.put('/document', express.json(), async (request, response) => {
    await sleep(WRITE_TIME);
    if (!request.body?.text) return refuse(response, 'The text is empty.');
    if (!response.closed) text = String(request.body.text);
    response.json({ text });
  });
  api.post('/jobs', (_, response) => response.json({ id: ++lastJob }));
  api.get('/jobs/:id', async (request, response) =>
    response.json(await sleep(1500, { edition: Number(request.params.id) })),
  );
  return api;
}
