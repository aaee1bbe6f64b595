// A drag listens on the document from the press until the release, which many a spec never sends.
import type { Patches } from '../testing/leaks/patch';

const PRESS = /^(mousedown|pointerdown|touchstart)$/;
const RELEASE = /^(mouseup|pointerup|touchend)$/;

/** Whether the text names an event that a drag listens to. */
export const namesDragEvent = (text: string): boolean =>
  /\b(mouse|pointer|touch)(move|up|end|cancel)\b/.test(text);

/**
 * Gives the function to call as a listener is added. If that is for the release of a press which the spec is
 * dispatching, it gives the test of whether the release is still to come.
 */
export function watchDrags(patches: Patches): (type: string) => (() => boolean) | undefined {
  const counts = new Map<unknown, number>();
  return (type) => {
    const press = window.event;
    // The release of a real pointer would not pass through `dispatchEvent`.
    if (!RELEASE.test(type) || !press || press.isTrusted || !PRESS.test(press.type)) return undefined;
    patches.add(window.EventTarget.prototype, 'dispatchEvent', (dispatch, target, args) => {
      const sent = (args[0] as Event | undefined)?.type;
      counts.set(sent, (counts.get(sent) ?? 0) + 1);
      return dispatch.apply(target, args);
    });
    const before = counts.get(type);
    return () => counts.get(type) === before;
  };
}
