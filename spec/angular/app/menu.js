import { Component } from '@angular/core';
import { fromEvent } from 'rxjs';
import { kept, listen } from './helpers.js';

/** It lets go of all that it takes, unless a spec is in its way. */
export class Menu {
  ngOnInit() {
    this.listener = listen(document, 'click');
    this.resizes = kept(fromEvent(window, 'resize').subscribe());
  }

  /** But for this. */
  open() {
    listen(document, 'keydown');
  }

  close() {
    document.removeEventListener('click', this.listener);
  }

  ngOnDestroy() {
    this.close();
    this.resizes?.unsubscribe();
  }
}
Component({ selector: 'app-menu', standalone: true, template: '' })(Menu);
