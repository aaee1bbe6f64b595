import { isFunction } from '../errors/checks';
import type { Unhook } from '../lifetime/scope';
import { nodeModule } from './host';

/**
 * Hears that the runner has ended the test. The next test starts once its promise has fulfilled.
 *
 * @param wouldReportTwice Whether the test has failed, and the runner would count a late outcome of it as
 * another failure.
 */
type Listener = (wouldReportTwice: boolean) => Promise<void> | undefined;

/** What the runners leave on the global object. */
interface Runners {
  jasmine?: { getEnv?(): { addReporter(reporter: { specDone(spec: { status: string }): unknown }): void } };
  __vitest_worker__?: {
    current?: { concurrent?: boolean; context?: { onTestFinished(hook: () => unknown): void } };
  };
  /** Of the runners that have a global `afterEach`, only Mocha has this. */
  specify?: unknown;
  afterEach?(hook: (this: { currentTest?: { state?: string } }) => unknown): void;
  process?: { env?: Record<string, string>; moduleLoadList?: string[] };
}

type JestHandler = (event: { name: string; test?: { concurrent?: boolean } }) => unknown;

const runners = globalThis as Runners;

/** The one listener of the hooks that cannot be taken off again. */
let latest: Listener | undefined;
const hooked = /* @__PURE__ */ new WeakSet<object>();

function hookOnce(runner: object, hook: () => void): void {
  if (!hooked.has(runner)) hook();
  hooked.add(runner);
}

function hookVitest(listener: Listener): boolean {
  const test = runners.__vitest_worker__?.current;
  // Among concurrent tests, the current one may be another.
  if (test && !test.concurrent) test.context?.onTestFinished(() => listener(false));
  return Boolean(test);
}

function hookJest(): boolean {
  const handlers: JestHandler[] | undefined = Reflect.get(globalThis, Symbol.for('EVENT_HANDLERS'));
  const handler: JestHandler = ({ name, test }) =>
    name === 'test_done' && !test?.concurrent && latest?.(false);
  if (handlers) hookOnce(handlers, () => handlers.push(handler));
  return Boolean(handlers);
}

function hookJasmine(): boolean {
  const env = runners.jasmine?.getEnv?.();
  if (env) hookOnce(env, () => env.addReporter({ specDone: ({ status }) => latest?.(status === 'failed') }));
  return Boolean(env);
}

/** While tests run, Mocha adds a hook to its root suite. */
function hookMocha(): boolean {
  const { afterEach, specify } = runners;
  if (!afterEach || !isFunction(specify)) return false;
  hookOnce(afterEach, () =>
    afterEach(function endMarbles() {
      return latest?.(this.currentTest?.state !== 'passed');
    }),
  );
  return true;
}

/** Inside a test, `after` belongs to that test. Outside `node --test` it would start a report of its own. */
function hookNodeTest(listener: Listener): boolean {
  const { env, moduleLoadList } = runners.process ?? {};
  if (!env?.NODE_TEST_CONTEXT || !moduleLoadList?.includes('NativeModule test')) return false;
  nodeModule('node:test')?.after(() => listener(false));
  return true;
}

/**
 * Has `listener` told when the runner ends the present test, which it may do while the test still runs: at a
 * timeout, or at an uncaught error. No runner tells a test's own code, so each is asked in its own way.
 */
export function onTestEnd(listener: Listener): Unhook {
  const whileHooked: Listener = (wouldReportTwice) =>
    latest === whileHooked ? listener(wouldReportTwice) : undefined;
  latest = whileHooked;
  try {
    [hookVitest, hookJest, hookJasmine, hookMocha, hookNodeTest].some((hook) => hook(whileHooked));
  } catch {
    // The runner takes no hook now, as Jasmine in parallel mode. The next run then ends this one.
  }
  return () => (latest = undefined);
}
