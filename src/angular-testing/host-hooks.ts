import { currentStep, type Step } from '../testing/leaks/journal';
import type { Patches } from '../testing/leaks/patch';
import { captureStack } from '../testing/leaks/stack';
import { isInFixture, isObject } from './angular-internals';
import { watchDrags } from './drags';

/** A callback that the browser holds: a listener, an observer or an interval. */
export interface Hook {
  kind: 'listener' | 'observer' | 'interval';
  label?: string;
  heldBy: string;
  isLive(): boolean;
  stack: Error;
  /** The step of the pipe that was being put together. */
  madeIn?: Step;
  /** Where `removeEventListener` is called. */
  target?: object;
  /** Whether it was added with `once`. */
  isOnce?: boolean;
  /** For a listener that would end a drag: whether its event has yet to come. */
  awaitsRelease?: () => boolean;
}

export const hookOf = (about: Omit<Hook, 'stack' | 'madeIn'>): Hook => ({
  ...about,
  stack: captureStack(),
  madeIn: currentStep,
});

/** The name of a target that lasts as long as the page. */
function lastingNameOf(target: unknown): string | undefined {
  // A bare `addEventListener(…)` has no `this`.
  if (target === undefined || target === globalThis || target === window) return 'window';
  if (target === document) return 'document';
  if (target === document.documentElement) return 'document.documentElement';
  if (target === document.body) return 'document.body';
  const isQuery = globalThis.MediaQueryList && target instanceof MediaQueryList;
  return isQuery ? `matchMedia("${target.media}")` : undefined;
}

export function watchListeners(patches: Patches, hooks: Hook[]): void {
  const listening = new Map<string, () => boolean>();
  const noteDrag = watchDrags(patches);
  const numbers = new Map<unknown, number>();
  const numberOf = (value: unknown): number =>
    numbers.get(value) ?? numbers.set(value, numbers.size).size - 1;

  /** What tells one listener from another, as the DOM has it. */
  function identityOf(target: unknown, [type, callback, options]: unknown[]): string {
    const isCapturing = isObject(options) ? (options as EventListenerOptions).capture : options;
    return [target ?? window, type, callback, !!isCapturing].map(numberOf).join();
  }

  function add(target: unknown, args: unknown[]): void {
    const heldBy = lastingNameOf(target);
    if (!heldBy || !args[1]) return;
    const identity = identityOf(target, args);
    if (listening.get(identity)?.()) return;
    const { once, signal } = (isObject(args[2]) ? args[2] : {}) as AddEventListenerOptions;
    const isLive = (): boolean => listening.get(identity) === isLive && !signal?.aborted;
    listening.set(identity, isLive);
    const label = String(args[0]);
    const about = { label, heldBy, target: target ?? window, isOnce: once, awaitsRelease: noteDrag(label) };
    hooks.push(hookOf({ kind: 'listener', isLive, ...about }));
  }

  function remove(target: unknown, args: unknown[]): void {
    if (lastingNameOf(target)) listening.delete(identityOf(target, args));
  }

  const tell = (target: object | undefined, name: string, listener: typeof add, ...first: string[]): void =>
    patches.add(target, name, (original, self, args) => {
      const result = original.apply(self, args);
      listener(self, [...first, ...args]);
      return result;
    });

  const query = globalThis.MediaQueryList?.prototype;
  for (const target of [window, document, document.documentElement, document.body, query]) {
    tell(target, 'addEventListener', add);
    tell(target, 'removeEventListener', remove);
  }
  tell(query, 'addListener', add, 'change');
  tell(query, 'removeListener', remove, 'change');
}

const OBSERVERS = ['MutationObserver', 'ResizeObserver', 'IntersectionObserver'] as const;

export function watchObservers(patches: Patches, hooks: Hook[]): void {
  const observed = new WeakMap<object, Set<unknown>>();
  for (const label of OBSERVERS) {
    const prototype: object | undefined = window[label]?.prototype;
    const after = (name: string, listener: (nodes: Set<unknown>, node: Node) => unknown): void =>
      patches.add(prototype, name, (original, self, args) => {
        const result = original.apply(self, args);
        if (!observed.has(self as object)) observed.set(self as object, new Set());
        listener(observed.get(self as object)!, args[0] as Node);
        return result;
      });
    after('observe', (nodes, node) => {
      if (nodes.has(node) || !node?.nodeName) return;
      nodes.add(node);
      const isLive = (): boolean => nodes.has(node) && node.isConnected && !isInFixture(node);
      const heldBy = lastingNameOf(node) ?? `<${node.nodeName.toLowerCase()}>`;
      hooks.push(hookOf({ kind: 'observer', label, heldBy, isLive }));
    });
    after('unobserve', (nodes, node) => nodes.delete(node));
    after('disconnect', (nodes) => nodes.clear());
  }
}
