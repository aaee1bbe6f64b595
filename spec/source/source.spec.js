import { Subject } from 'rxjs';
import { connect, connectOnce, QPromise, QPromiseContextException, toQPromise } from 'rxjs-qt';
import { boom, oldDestroyRef, turn } from '../support/helpers.js';

/** Like Angular's `output()` in the versions that walk their live list of listeners. */
function oldOutput(destroyRef) {
  const listeners = [];
  return {
    listeners,
    destroyRef,
    subscribe(listener) {
      listeners.push(listener);
      return { unsubscribe: () => listeners.splice(listeners.indexOf(listener), 1) };
    },
    emit(value) {
      for (const listener of listeners) listener(value);
    },
  };
}

describe('a source with subscribe', () => {
  it('skips no listener when ours leave during an emission', async () => {
    const output = oldOutput();
    const seen = [];
    connectOnce(output, (value) => seen.push(`once ${value}`));
    const earlier = connect(output, (value) => seen.push(`earlier ${value}`));
    const wait = QPromise.connect(output);
    output.subscribe(() => earlier.disconnect());
    output.subscribe((value) => seen.push(`last ${value}`));
    output.emit(1);
    output.emit(2);
    expect(seen).toEqual(['once 1', 'earlier 1', 'last 1', 'last 2']);
    expect(await wait).toBe(1);
    expect(output.listeners.length).toBe(2);
  });

  it('is left at once in a turn in which it has not emitted', async () => {
    const output = oldOutput();
    const [first, second] = [connect(output, () => {}), connect(output, () => {})];
    first.disconnect();
    expect(output.listeners.length).toBe(1);
    output.emit();
    await turn();
    second.disconnect();
    expect(output.listeners).toEqual([]);
  });

  it('ends with the component of an output, and is not subscribed after that', async () => {
    const output = oldOutput(oldDestroyRef());
    const wait = toQPromise(output);
    output.destroyRef.destroy();
    await expectAsync(wait).toBeRejectedWithError(QPromiseContextException);
    spyOn(output, 'subscribe');
    expect(connect(output, () => {}).connected).toBeFalse();
    expect(output.subscribe).not.toHaveBeenCalled();
    expect(output.listeners).toEqual([]);
  });

  it('may take an observer and return a function', async () => {
    const outcomes = ['next', 'error', 'complete'].map((method) => {
      const leave = jasmine.createSpy();
      const subscribe = (observer) => (queueMicrotask(() => observer[method](boom)), leave);
      return toQPromise({ subscribe }, { defaultValue: 'none' })
        .fail(() => 'error')
        .delay(0)
        .tap(() => expect(leave).toHaveBeenCalledTimes(1));
    });
    expect(await Promise.all(outcomes)).toEqual([boom, 'error', 'none']);
  });

  it('that is an Observable is left during its emission', () => {
    const subject = new Subject();
    toQPromise(subject);
    subject.next(1);
    expect(subject.observed).toBeFalse();
  });
});
