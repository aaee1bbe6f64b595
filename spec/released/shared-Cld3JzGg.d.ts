/// <reference lib="esnext.disposable" />
/** What can leak. A loop over an async iterable counts as a subscription. */
type LeakKind = 'wait' | 'connection' | 'future' | 'run' | 'timer' | 'subscription';

/** Something that was made during a leak check, and is still live. */
interface Leak {
    /** What it is. A loop over an async iterable counts as a subscription. */
    readonly kind: LeakKind;
    /** Its `label` option. */
    readonly label?: string;
    /** The name of its owner: the component or service, the `objectName`, or else the class. */
    readonly owner?: string;
    /** The `file:line` of the user's code that has made it. */
    readonly location?: string;
}

export type { Leak as L };
