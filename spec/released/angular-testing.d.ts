/// <reference lib="esnext.disposable" />
import { Leak } from './testing.js';

/** Something that a spec's code has left behind, and that would go on running in production. */
interface HeldLeak extends Omit<Leak, 'kind'> {
    /** What it is. */
    readonly kind: Leak['kind'] | 'listener' | 'observer' | 'interval';
    /** A listener's event, an observer's class, or else the `label` option. */
    readonly label?: string;
    /** The `file:line` of the user's code that has made it. */
    readonly location: string;
    /** What keeps it alive, such as `document`, `an interval` or `Cart.items`. */
    readonly heldBy: string;
    /** Its name in the `known` option. It has no line number, so it outlasts edits. */
    readonly key: string;
}

/** What `checkLeaksAfterEach` passes over, and what it does with the rest. */
interface LeakCheckOptions {
    /** Return `true` for what may live on. */
    ignore?: (leak: HeldLeak) => unknown;
    /** The keys of leaks that fail no spec. A failure and the summary print them. */
    known?: readonly string[];
    /** Gets the leaks of each spec that has any, in place of a failure. A promise that it returns is awaited. */
    onLeaks?: (leaks: HeldLeak[]) => unknown;
}
/**
 * Fails each spec whose code leaves something behind that would go on running in production: a listener on
 * `window` or `document`, an observer, an interval, or a subscription that one of those or a root service
 * holds. Call it once, at the top level of a setup file or a spec file. After each spec it resets `TestBed`,
 * and after the last it prints a summary by line.
 *
 * @throws A `TypeError` if an option is bad, or if the runner has no global `beforeEach`.
 * @example
 * ```ts
 * checkLeaksAfterEach({ known: ['src/menu.ts: listener "click" on document'] });
 * ```
 */
declare function checkLeaksAfterEach(options?: LeakCheckOptions): void;

export { checkLeaksAfterEach };
export type { HeldLeak, LeakCheckOptions };
