/** What takes each planted leak away again. */
export const undos = [];

export function listen(target, type, options) {
  const listener = () => {};
  target.addEventListener(type, listener, options);
  undos.push(() => target.removeEventListener(type, listener, options));
  return listener;
}

/** Ends a subscription, a promise, a run or an observer after the check has seen it. */
export function kept(thing) {
  undos.push(() => (thing.unsubscribe ?? thing.cancel ?? thing.disconnect).call(thing));
  return thing;
}
