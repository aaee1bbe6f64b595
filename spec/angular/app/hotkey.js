import { Directive } from '@angular/core';
import { listen } from './helpers.js';

export class Hotkey {
  listener = listen(document, 'click');

  /** Nothing takes this one away. */
  arm() {
    listen(document, 'keydown');
  }

  close() {
    document.removeEventListener('click', this.listener);
  }

  ngOnDestroy() {
    this.close();
  }
}
Directive({ selector: '[appHotkey]', standalone: true })(Hotkey);
