import { computed, reactive, ref } from 'vue';
import { fromHash, writeAddress } from './address.js';
import { Drafts } from './drafts.js';

const SHARED = 'Shared code';

// These outlive the playground's page, as long as the site stays loaded.
const drafts = new Drafts();
const allowed = reactive(new Set());

/** Which code is open and whether it may run. Every change goes to the drafts and the address at once. */
export function createEditor(firstTitle) {
  const title = ref(firstTitle);
  const isAddressDamaged = ref(false);

  function choose(chosen) {
    drafts.last = title.value = chosen;
    isAddressDamaged.value = false;
    writeAddress(drafts.codeOf(chosen));
  }

  function edit(code) {
    drafts.save(title.value, code);
    choose(title.value);
  }

  function discard() {
    allowed.delete(title.value);
    drafts.discard(title.value);
    choose(drafts.titles.includes(title.value) ? title.value : firstTitle);
  }

  /** Code that this browser does not have is added beside the user's own, never over it. */
  function openAddress() {
    drafts.load();
    const { code, isDamaged = false } = fromHash(location.hash);
    if (code !== undefined) return choose(drafts.titleOf(code) ?? drafts.add(SHARED, code));
    drafts.last = title.value = drafts.last;
    isAddressDamaged.value = isDamaged;
    if (!isDamaged && drafts.has(title.value)) writeAddress(drafts.codeOf(title.value));
  }

  /** For an edit of the first preset that was made before the drafts and the address were known. */
  function adopt(code) {
    const known = drafts.titleOf(code);
    if (known) return choose(known);
    if (drafts.has(firstTitle)) return choose(drafts.add('Your code', code));
    title.value = firstTitle;
    edit(code);
  }

  return reactive({
    title,
    code: computed(() => drafts.codeOf(title.value)),
    titles: computed(() => drafts.titles),
    isHeld: computed(() => title.value.startsWith(SHARED) && !allowed.has(title.value)),
    isAddressDamaged,
    isStorageRefused: computed(() => drafts.isRefused),
    isDraft: (title) => drafts.has(title),
    allow: () => allowed.add(title.value),
    ...{ choose, edit, discard, openAddress, adopt },
  });
}
