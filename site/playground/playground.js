import { defineComponent, h, onBeforeUnmount, onMounted, ref, shallowRef, watch } from 'vue';
import { createEditor } from './editor.js';
import { presets } from './presets.js';
import { stage } from './stage.js';

const TYPING_PAUSE = 300;

/** The built page has the field before it has any script, so the user may be ahead of us. */
function typedEarly() {
  const field = globalThis.document?.querySelector('.playground textarea');
  return field && field.value !== field.defaultValue ? field.value : undefined;
}

/** Plays the editor's code when the user stops typing. Gives the latest outcome, and whether a newer is due. */
function useOutcome(editor) {
  const [outcome, isBusy] = [shallowRef({}), ref(true)];
  function replay([code, title, isHeld], [, oldTitle, wasHeld], onCleanup) {
    const isEdit = title === oldTitle && !wasHeld;
    if (!isEdit) outcome.value = {};
    isBusy.value = !isHeld;
    if (isHeld) return;
    function show(next) {
      // While the code is broken, its last picture stays.
      const svg = next.message ? outcome.value.svg : next.svg;
      outcome.value = { ...next, svg, quote: code.split('\n')[next.line - 1] };
      isBusy.value = false;
    }
    let stop;
    const pause = setTimeout(() => (stop = stage(code, show)), isEdit ? TYPING_PAUSE : 0);
    onCleanup(() => {
      clearTimeout(pause);
      stop?.();
    });
  }
  onMounted(() =>
    watch([() => editor.code, () => editor.title, () => editor.isHeld], replay, { immediate: true }),
  );
  return { outcome, isBusy };
}

function drawChoice(editor, isReady) {
  const labelOf = (title) => (title in presets && editor.isDraft(title) ? `${title} (edited)` : title);
  const options = editor.titles.map((title) =>
    h('option', { key: title, value: title, selected: title === editor.title }, labelOf(title)),
  );
  const onChange = (event) => editor.choose(event.target.value);
  const onClick = () => confirm(`Discard your code in “${editor.title}”?`) && editor.discard();
  return h('div', { class: 'choice' }, [
    h('label', ['Preset ', h('select', { disabled: !isReady, autocomplete: 'off', onChange }, options)]),
    h('button', { type: 'button', disabled: !editor.isDraft(editor.title), onClick }, 'Discard'),
  ]);
}

const warningsOf = (editor) => [
  editor.isAddressDamaged &&
    'The address is damaged, perhaps cut short, so its code cannot be read. Other code is shown in its place.',
  editor.isStorageRefused &&
    'The browser refuses to store your code. It is kept only in the address: copy that before you leave.',
];

function drawOutcome({ svg, printed = [], message, line, quote }, isBusy) {
  // As an image, nothing in the picture can run or reach the page.
  const picture =
    svg && h('img', { src: `data:image/svg+xml,${encodeURIComponent(svg)}`, alt: 'The run of the scene' });
  return h('div', { class: 'outcome', 'aria-busy': isBusy }, [
    h('p', { role: 'alert' }, line ? [`Line ${line}: ${message}`, h('code', quote?.trim())] : message),
    h('div', { class: ['picture', { stale: message }] }, [picture]),
    printed.length > 0 && h('pre', { role: 'log', 'aria-label': 'Printed' }, printed.join('\n')),
  ]);
}

export const Playground = defineComponent(() => {
  const editor = createEditor(Object.keys(presets)[0]);
  const [field, isReady] = [ref(), ref(false)];
  const typed = typedEarly();

  onMounted(() => {
    editor.openAddress();
    if (typed !== undefined) editor.adopt(typed);
    isReady.value = true;
    addEventListener('hashchange', editor.openAddress);
  });
  onBeforeUnmount(() => removeEventListener('hashchange', editor.openAddress));
  const { outcome, isBusy } = useOutcome(editor);

  function allow() {
    editor.allow();
    field.value.focus();
  }
  const drawHold = () =>
    h('p', { class: 'hold' }, [
      'This code came from an address. Read it before you run it. ',
      h('button', { type: 'button', onClick: allow }, 'Run'),
    ]);
  const drawNotes = () =>
    [...warningsOf(editor), outcome.value.note].filter(Boolean).map((text) => h('p', text));

  return () =>
    h('div', { class: 'playground' }, [
      drawChoice(editor, isReady.value),
      h('textarea', {
        ref: field,
        'aria-label': 'Scene',
        value: isReady.value ? editor.code : (typed ?? editor.code),
        rows: 12,
        spellcheck: false,
        autocapitalize: 'off',
        // What a browser restores into a field would pass for typed.
        autocomplete: 'off',
        onInput: (event) => editor.edit(event.target.value),
      }),
      editor.isHeld && drawHold(),
      h('div', { role: 'status' }, drawNotes()),
      drawOutcome(outcome.value, isBusy.value),
    ]);
});
