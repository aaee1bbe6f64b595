// One table of cases for every kind of source. With consumers.js, it also runs beside the packed package.
import { config, EmptyError, NEVER } from 'rxjs';
import { connect, contextLifetime, isTeardown, QObject, QPromise, rejectOn, toQPromise } from 'rxjs-qt';
import { loops, sequenceHelpers, waits } from './consumers.js';

async function until(isTrue) {
  for (let tries = 0; !isTrue(); tries++) {
    if (tries === 3000) throw new Error(`It never held that ${isTrue}`);
    await new Promise((resolve) => setTimeout(resolve, tries && 5));
  }
}

/**
 * @param make Gives `{ source, isConnected, emit, fail?, end?, read? }`, where `read` finds the emitted value in what came.
 * @param kind `ends` lists which of `fail` and `end` it has, and `initial` what it sends to each new listener.
 */
export function describeSource(
  title,
  make,
  { ends = ['fail', 'end'], initial = [], isSequence = true } = {},
) {
  describe(title, () => {
    let sender, context, heard;
    const hear = (value) => heard.push(sender.read ? sender.read(value) : value);
    const connected = () => until(() => sender.isConnected());
    async function emitBoth() {
      await connected();
      for (const value of ['a', 'b']) {
        sender.emit(value);
        await until(() => heard.includes(value));
      }
      expect(heard).toEqual([...initial, 'a', 'b']);
    }
    const endings = {
      fail: () => sender.fail(new Error('boom')),
      end: () => sender.end(),
      context: () => context.destroy(),
    };
    const expectRejection = (outcome, ending, name) => {
      const teardown = { asymmetricMatch: (error) => isTeardown(error) };
      const reasons = {
        fail: jasmine.objectContaining({ message: 'boom' }),
        end: name === 'firstValue' ? jasmine.any(EmptyError) : teardown,
        context: teardown,
      };
      return expectAsync(outcome).toBeRejectedWith(reasons[ending]);
    };

    beforeEach(async () => {
      [sender, context, heard] = [await make(), new QObject(), []];
    });
    afterEach(async () => {
      await until(() => !sender.isConnected());
      context.destroy();
      config.onUnhandledError = null;
    });

    for (const [name, use] of Object.entries(waits)) {
      it(`gives its first value to ${name}`, async () => {
        const outcome = use(sender.source, hear, context);
        if (!initial.length) await connected().then(() => sender.emit('a'));
        await outcome;
        expect(heard).toEqual([initial[0] ?? 'a']);
      });

      for (const ending of initial.length ? [] : [...ends, 'context']) {
        it(`rejects ${name} at "${ending}"`, async () => {
          const rejection = expectRejection(use(sender.source, hear, context), ending, name);
          await connected().then(endings[ending]);
          await rejection;
        });
      }
    }

    for (const ending of [...ends, 'context']) {
      for (const [name, use] of Object.entries({ ...loops, ...(isSequence && sequenceHelpers) })) {
        it(`gives each value to ${name}, until "${ending}"`, async () => {
          const outcome = use(sender.source, hear, context);
          await emitBoth();
          endings[ending]();
          await (ending === 'end' ? outcome : expectRejection(outcome, ending));
        });
      }

      it(`gives each value to connect, until "${ending}"`, async () => {
        const reports = [];
        config.onUnhandledError = ({ message }) => reports.push(message);
        const connection = connect(sender.source, hear, { context });
        await emitBoth();
        endings[ending]();
        await until(() => !connection.connected && (ending !== 'fail' || reports.length));
        expect(reports).toEqual(ending === 'fail' ? ['boom'] : []);
      });
    }

    const rejected = () => NEVER.pipe(rejectOn(sender.source), contextLifetime(context), toQPromise());

    it('gives rejectOn its reason', async () => {
      const outcome = rejected().catch(hear);
      if (!initial.length) await connected().then(() => sender.emit('a'));
      await outcome;
      expect(heard).toEqual([initial[0] ?? 'a']);
    });

    for (const ending of initial.length ? [] : [...ends, 'context']) {
      it(`is left by rejectOn at "${ending}"`, async () => {
        const rejection = expectRejection(rejected(), ending);
        await connected().then(endings[ending]);
        await until(() => !sender.isConnected());
        context.destroy();
        await rejection;
      });
    }

    if (!isSequence) {
      it('is refused as a sequence', () =>
        expect(() => QPromise.all(sender.source)).toThrowError(TypeError, /^values must be/));
    }
  });
}
