import { Injectable } from '@angular/core';
import { Subject } from 'rxjs';
import { listen } from './helpers.js';

/** It outlasts even the app. */
export class Network {
  changes = new Subject();

  watch() {
    listen(document, 'visibilitychange');
  }
}
Injectable({ providedIn: 'platform' })(Network);
