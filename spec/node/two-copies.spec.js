import { createRequire } from 'node:module';
import { NEVER, Subject } from 'rxjs';
import * as esm from 'rxjs-qt';
import { boom, turn, unhandledOf } from '../support/helpers.js';

// OTHER_COPY is the path of another release's dist/index.cjs.
const cjs = createRequire(import.meta.url)(process.env.OTHER_COPY ?? 'rxjs-qt');

describe('the ESM and CJS copies', () => {
  it('are two, with the same exports', () => {
    expect(cjs.QPromise).not.toBe(esm.QPromise);
    if (!process.env.OTHER_COPY) expect(Object.keys(cjs).sort()).toEqual(Object.keys(esm));
  });

  it("know each other's exceptions, lifetimes and promises", async () => {
    const owner = new cjs.QObject();
    const wait = cjs.QPromise.resolve(esm.toQPromise(NEVER, { context: owner }));
    owner.destroy();
    expect(await wait.fail(cjs.QPromiseContextException, cjs.isTeardown)).toBeTrue();

    const canceled = cjs.toQPromise(NEVER);
    canceled.cancel();
    expect(
      await esm.QPromise.resolve(canceled)
        .onFailed(() => 'failed')
        .onCanceled(() => 'canceled'),
    ).toBe('canceled');
  });

  it("block and end each other's signals, and know the sender", () => {
    const [owner, context, seen] = [new cjs.QObject(), new esm.QObject(), []];
    const signal = new esm.QSignal(owner);
    cjs.connect(signal, (value) => seen.push(value, context.sender() === owner), { context });
    owner.blockSignals(true);
    signal.emit('blocked');
    owner.blockSignals(false);
    signal.emit('heard');
    expect([seen, owner.disconnect(), signal.receivers()]).toEqual([['heard', true], true, 0]);
  });

  it('cancel a chain that runs through both', async () => {
    const wait = esm.toQPromise(NEVER);
    const last = cjs.QPromise.resolve().then(() => wait);
    await null;
    last.cancelChain();
    expect(wait.isCanceled()).toBeTrue();
  });

  for (const [title, maker, waiter] of [
    ['ESM', esm, cjs],
    ['CJS', cjs, esm],
  ]) {
    it(`hear the failure of a run of the ${title} copy once, whether the other's task stays or leaves`, async () => {
      for (const leaves of [false, true]) {
        const reply = new Subject();
        const run = new maker.TaskRunner(() => reply, { mode: 'merge' }).run();
        const task = waiter.runTask(async ({ wait }) => await wait(run));
        const caught = task.catch((error) => error);
        const unhandled = await unhandledOf(async () => {
          await turn();
          if (leaves) task.cancel();
          reply.error(boom);
        });
        expect([(await caught) === boom, unhandled]).toEqual(leaves ? [false, [boom]] : [true, []]);
      }
    });
  }

  it("say why they cannot be each other's parents", () =>
    expect(() => new esm.QObject(new cjs.QObject())).toThrowError(
      TypeError,
      /^parent must be a QObject of the same copy/,
    ));

  it("connect to each other's signals, with all arguments", () => {
    const [source, relay, seen] = [new cjs.QSignal(), new esm.QSignal(), []];
    cjs.connectOnce(relay, (...args) => seen.push(args));
    cjs.connectOnce(source, relay);
    source.emit(1, 2);
    expect([seen, source.receivers(), relay.receivers()]).toEqual([[[1, 2]], 0, 0]);
  });
});
