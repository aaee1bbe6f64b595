import { defineComponent, h, onMounted, ref, watch } from 'vue';
import { presets } from '../../scenes/presets.js';
import { stage } from '../../scenes/stage.js';

const TYPING_PAUSE = 300;

export const Playground = defineComponent(() => {
  const title = ref(Object.keys(presets)[0]);
  const code = ref(presets[title.value]);
  const [picture, message] = [ref(''), ref('')];

  function choose(event) {
    title.value = event.target.value;
    code.value = presets[title.value];
  }

  function replay(scene, _, onCleanup) {
    let stop;
    const showOutcome = (outcome) => {
      message.value = outcome.message ?? '';
      // As an image, nothing in it can run or reach the page.
      if (outcome.svg) picture.value = `data:image/svg+xml,${encodeURIComponent(outcome.svg)}`;
    };
    const pause = setTimeout(() => (stop = stage(scene, showOutcome)), TYPING_PAUSE);
    onCleanup(() => {
      clearTimeout(pause);
      stop?.();
    });
  }
  onMounted(() => watch(code, replay, { immediate: true }));

  const options = Object.keys(presets).map((name) => h('option', name));
  return () =>
    h('div', { class: 'playground' }, [
      h('label', ['Preset ', h('select', { value: title.value, onChange: choose }, options)]),
      h('textarea', {
        'aria-label': 'Scene',
        value: code.value,
        rows: 10,
        spellcheck: false,
        autocapitalize: 'off',
        onInput: (event) => (code.value = event.target.value),
      }),
      h('p', { role: 'alert' }, message.value),
      h('div', { class: ['picture', { stale: message.value }] }, [
        picture.value && h('img', { src: picture.value, alt: 'The run of the scene' }),
      ]),
    ]);
});
