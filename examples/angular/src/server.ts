import {
  AngularNodeAppEngine,
  createNodeRequestHandler,
  isMainModule,
  writeResponseToNodeResponse,
} from '@angular/ssr/node';
import express from 'express';
import { join } from 'node:path';
import { createApi } from './api';

const app = express();
const angular = new AngularNodeAppEngine();

app.use('/api', createApi());
app.use(express.static(join(import.meta.dirname, '../browser'), { index: false, redirect: false }));
app.use(async (request, response, next) => {
  const page = await angular.handle(request);
  if (page) await writeResponseToNodeResponse(page, response);
  else next();
});

if (isMainModule(import.meta.url)) {
  const port = Number(process.env['PORT'] ?? 4200);
  app.listen(port, '127.0.0.1', (error) => {
    if (error) throw error;
    console.log(`Open http://127.0.0.1:${port}`);
  });
}

export const reqHandler = createNodeRequestHandler(app);
