// The hooks of Jasmine, Jest, Vitest and Mocha, as far as they differ.
import { isFunction } from '../errors/checks';
import { countOf } from '../testing/leaks/describe';

/** What the check does around the specs. */
export interface Hooks {
  beforeSpec(): unknown;
  /** Fails the spec by rejecting. It has to come after the suite's own hooks, which may still need `TestBed`. */
  afterSpec(): Promise<void>;
  afterLastSpec(): void;
}

/** The `this` of a hook under Mocha. Its `test` is the hook itself. */
interface MochaContext {
  test?: { parent?: { afterEach?: AddHook }; error(error: unknown): void };
}

type AddHook = (hook: (this: MochaContext | undefined) => unknown) => void;

interface Host extends Record<'beforeEach' | 'afterEach' | 'beforeAll', AddHook> {
  afterAll?: AddHook;
  /** Mocha's. */
  after?: AddHook;
  /** Vitest's. */
  onTestFinished?: AddHook;
  __karma__?: unknown;
}

const host = globalThis as unknown as Host;

/**
 * Jest runs a group's `afterEach` hooks in their order, and has no public way to add one later. So the one that
 * was just added is moved to the end of jest-circus's own list, if that is there.
 */
function keepLastInJest(): void {
  const key = Object.getOwnPropertySymbols(host).find(
    ({ description }) => description === 'JEST_STATE_SYMBOL',
  );
  const hooks: unknown = key && Reflect.get(host, key)?.currentDescribeBlock?.hooks;
  if (!Array.isArray(hooks)) return;
  const at = hooks.length - 1;
  host.beforeAll(() => void hooks.push(...hooks.splice(at, 1)));
}

/**
 * Has the runner call `hooks` around each spec of the present group.
 *
 * @throws A `TypeError` if the runner has no global hooks.
 */
export function addHooks({ beforeSpec, afterSpec, afterLastSpec }: Hooks): void {
  const { beforeEach, afterEach, afterAll = host.after! } = host;
  if (![beforeEach, afterEach, afterAll].every(isFunction)) {
    // Mocha has none of its hooks yet in a file of `--require`.
    const forMocha = isFunction(beforeEach) ? '' : '. In Mocha, load it with --file';
    throw new TypeError(
      `checkLeaksAfterEach() needs a global beforeEach, afterEach and afterAll: in Vitest, set globals: true${forMocha}`,
    );
  }
  let hasHookInMocha = false;
  let failuresInMocha = 0;

  /** A hook that throws makes Mocha skip all later specs. `error` fails only the one that has just run. */
  function afterSpecInMocha(this: MochaContext | undefined): Promise<void> {
    const hook = this!.test!;
    return afterSpec().catch((error) => {
      failuresInMocha++;
      hook.error(error);
    });
  }

  beforeEach(function () {
    // In Vitest, an `afterEach` that throws would keep the others from running.
    host.onTestFinished?.(afterSpec);
    // Mocha runs the hooks in their order too, but takes one at any time.
    const suite = this?.test?.parent;
    if (!hasHookInMocha && isFunction(suite?.afterEach)) {
      hasHookInMocha = true;
      suite.afterEach(afterSpecInMocha);
    }
    return beforeSpec();
  });
  if (!host.onTestFinished) {
    afterEach(() => (hasHookInMocha ? undefined : afterSpec()));
    keepLastInJest();
  }
  afterAll(() => {
    afterLastSpec();
    // karma-mocha has sent a spec's result before its `afterEach` hooks run.
    if (failuresInMocha && host.__karma__)
      throw new Error(`checkLeaksAfterEach has failed ${countOf(failuresInMocha, 'spec')}`);
  });
}
