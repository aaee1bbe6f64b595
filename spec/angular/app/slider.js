import { Component } from '@angular/core';
import { fromEvent, takeUntil } from 'rxjs';
import { kept, listen } from './helpers.js';

export class Slider {
  /** It never lets go. */
  grab() {
    listen(document, 'mousemove');
    listen(document, 'mouseup');
  }

  grabWithKeys() {
    this.grab();
    listen(document, 'keydown');
  }

  follow() {
    const moves = fromEvent(document, 'mousemove').pipe(takeUntil(fromEvent(document, 'mouseup')));
    kept(moves.subscribe());
  }
}
Component({ selector: 'app-slider', standalone: true, template: '' })(Slider);
