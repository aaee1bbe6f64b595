import { isFunction, type AnyFunction } from '../../errors/checks';

type Methods = Record<string, AnyFunction>;

/** Stands in for a method. It has to call `original`. */
export type Wrap = (original: AnyFunction, self: unknown, args: unknown[]) => unknown;

/** What each wrapper that is no longer in use has wrapped. A spy that is taken off may put one back. */
const retired = /* @__PURE__ */ new WeakMap<AnyFunction, AnyFunction>();

/** Methods that are wrapped until `restore`. */
export class Patches {
  readonly #wrappers: { owner: Methods; name: string; wrapper: AnyFunction; original: AnyFunction }[] = [];

  /**
   * Wraps the method where `target` has it from, which may be a prototype, and only once. A wrapper shows the
   * properties of what it wraps, so that a spy is still a spy. A method that is not there is left out.
   */
  add(target: object | null | undefined, name: string, wrap: Wrap): void {
    let owner = target as Methods | null | undefined;
    while (owner && !Object.prototype.hasOwnProperty.call(owner, name)) owner = Object.getPrototypeOf(owner);
    const found = owner?.[name];
    if (!owner || !isFunction(found) || this.#wrappers.some(({ wrapper }) => wrapper === found)) return;
    const original = retired.get(found) ?? found;
    const wrapper: AnyFunction = new Proxy(original, {
      apply: (_, self, args) =>
        retired.has(wrapper) ? Reflect.apply(original, self, args) : wrap(original, self, args),
    });
    if (Reflect.set(owner, name, wrapper)) this.#wrappers.push({ owner, name, wrapper, original });
  }

  /** A wrapper that somebody has wrapped in turn stays, and does nothing. */
  restore(): void {
    for (const { owner, name, wrapper, original } of this.#wrappers.splice(0)) {
      retired.set(wrapper, original);
      if (owner[name] === wrapper) owner[name] = original;
    }
  }
}
