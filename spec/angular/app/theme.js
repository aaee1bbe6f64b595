import { inject, Injectable, signal } from '@angular/core';
import { observe } from 'rxjs-qt/angular';
import { kept } from './helpers.js';

class Settings {
  #isDark = signal(false);
  isDark = observe(this.#isDark);
}
Injectable({ providedIn: 'root' })(Settings);

export const observeOfService = () => void kept(inject(Settings).isDark.subscribe());
export const observeOfComponent = () => void kept(observe(signal(false)).subscribe());
