import { reactive, ref } from 'vue';
import { presets } from './presets.js';

const DRAFT_KEY = 'rxjs-qt:draft:';
const LAST_KEY = 'rxjs-qt:last-draft';

/**
 * The presets, and the user's code by its title: an edit of a preset has the preset's. Each draft has a key of its
 * own in the browser's storage, so that two tabs do not overwrite each other's list.
 */
export class Drafts {
  #codes = reactive(new Map());
  #isRefused = ref(false);

  /** Whether some of it lasts only as long as this page. */
  get isRefused() {
    return this.#isRefused.value;
  }

  get titles() {
    return [...new Set([...Object.keys(presets), ...this.#codes.keys()])];
  }

  /** The title that was open last. */
  get last() {
    const title = this.#withStorage((storage) => storage.getItem(LAST_KEY));
    return this.titles.includes(title) ? title : this.titles[0];
  }

  set last(title) {
    this.#withStorage((storage) => storage.setItem(LAST_KEY, title));
  }

  /** Takes in what is stored. Once a write was refused, what this page has is newer. */
  load() {
    this.#withStorage((storage) => {
      const keys = Object.keys(storage).filter((key) => key.startsWith(DRAFT_KEY));
      for (const key of keys.sort()) {
        const title = key.slice(DRAFT_KEY.length);
        if (!this.isRefused || !this.has(title)) this.#codes.set(title, storage.getItem(key));
      }
    });
  }

  has(title) {
    return this.#codes.has(title);
  }

  codeOf(title) {
    return this.#codes.get(title) ?? presets[title];
  }

  /** Of two titles with this code, the one that was open last. */
  titleOf(code) {
    return [this.last, ...this.titles].find((title) => this.codeOf(title) === code);
  }

  save(title, code) {
    if (code === presets[title]) return this.discard(title);
    this.#codes.set(title, code);
    this.#withStorage((storage) => storage.setItem(DRAFT_KEY + title, code));
  }

  /** Saves `code` under `name` and the first free number, and gives that title. */
  add(name, code) {
    let number = 1;
    while (this.has(`${name} ${number}`)) number++;
    this.save(`${name} ${number}`, code);
    return `${name} ${number}`;
  }

  discard(title) {
    this.#codes.delete(title);
    this.#withStorage((storage) => storage.removeItem(DRAFT_KEY + title));
  }

  #withStorage(use) {
    try {
      return use(localStorage);
    } catch {
      this.#isRefused.value = true;
    }
  }
}
