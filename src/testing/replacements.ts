/** The properties of the host that a run has replaced. */
export class Replacements {
  readonly #restores: (() => void)[] = [];
  #isOver = false;

  /** Does nothing after `restore`, when nobody would put the property back. */
  set(target: object, name: string, value: unknown): void {
    if (this.#isOver) return;
    const properties = target as Record<string, unknown>;
    const before = properties[name];
    const isOwn = Object.prototype.hasOwnProperty.call(target, name);
    this.onRestore(isOwn ? () => (properties[name] = before) : () => delete properties[name]);
    properties[name] = value;
  }

  /** The last that was added is the first to be called. */
  onRestore(restore: () => void): void {
    this.#restores.unshift(restore);
  }

  restore(): void {
    this.#isOver = true;
    for (const restore of this.#restores.splice(0)) restore();
  }
}
