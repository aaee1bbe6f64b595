import '@angular/compiler';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { HttpClient, provideHttpClient, withFetch } from '@angular/common/http';
import { Component, inject } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { renderApplication } from '@angular/platform-server';
import { toQPromise } from 'rxjs-qt';
import { injectOwner } from 'rxjs-qt/angular';

describe('a real server sees an HttpClient request closed', () => {
  for (const [cause, end] of Object.entries({
    'a cancel': ({ wait }) => wait.cancel(),
    'a destroyed owner': ({ owner }) => owner.destroy(),
  })) {
    it(`by ${cause}`, async () => {
      spyOn(console, 'log');
      const server = createServer();
      await once(server.listen(0, '127.0.0.1'), 'listening');
      let app;
      const App = Component({ selector: 'app-root', template: '' })(
        class {
          owner = injectOwner();
          wait = inject(HttpClient)
            .get(`http://127.0.0.1:${server.address().port}`)
            .pipe(toQPromise({ context: this.owner }));
          constructor() {
            app = this;
          }
        },
      );
      const bootstrap = (context) =>
        bootstrapApplication(App, { providers: [provideHttpClient(withFetch())] }, context);
      const rendered = renderApplication(bootstrap, { document: '<app-root></app-root>' });

      const [, response] = await once(server, 'request');
      end(app);
      await once(response, 'close');
      expect([response.writableEnded, app.wait.isRejected()]).toEqual([false, true]);
      await rendered;
      server.closeAllConnections();
      server.close();
    });
  }
});
