// Random trees of tasks, runs and finishing writes, whose parts fail and are canceled in any order.
import { setImmediate } from 'node:timers/promises';
import fc from 'fast-check';
import { Subject } from 'rxjs';
import { isTeardown, runTask, TaskRunner } from 'rxjs-qt';

const DEPTH = 3;
const pick = (list, n) => list[n % list.length];

/** A node with children is a function that awaits them. Any other is a request, made by a run or as a write. */
const nodes = (depth) =>
  fc.record({
    kind: fc.constantFrom('run', 'task', 'write'),
    isPlain: fc.boolean(),
    isParallel: fc.boolean(),
    catches: fc.constantFrom(false, false, true),
    children: depth === DEPTH ? fc.constant([]) : fc.array(nodes(depth + 1), { maxLength: 3 }),
  });

const steps = fc.record({
  action: fc.constantFrom('fail', 'fail', 'answer', 'cancel'),
  target: fc.nat(20),
  // The next step comes in the same tick, some microtasks later, or in another turn.
  pause: fc.oneof(fc.constant(0), fc.integer({ min: 1, max: 12 }), fc.constant('turn')),
});

const isTask = (node) => node.kind === 'task' && node.children.length > 0;
const isWrite = (node) => node.kind !== 'run' && node.children.length === 0;

function answer(reply) {
  reply?.next();
  reply?.complete();
}

class Program {
  requests = [];
  futures = [];
  /** Each failure that has happened, and whether the rules allow it to be dropped. */
  failures = new Map();
  caught = [];

  constructor(modes) {
    // A runner for each depth, so that no run waits for its own place.
    this.runners = modes.map((mode) => new TaskRunner((work, task) => work(task), { mode }));
  }

  request(mayBeDropped) {
    const reply = Object.assign(new Subject(), { mayBeDropped });
    this.requests.push(reply);
    return reply;
  }

  start(node, depth, mayBeDropped) {
    const work = (task) =>
      node.children.length ? this.awaitChildren(node, task, depth, mayBeDropped) : this.request(mayBeDropped);
    const future = isTask(node) ? runTask(work) : this.runners[depth].run(work);
    this.futures.push(future);
    return future;
  }

  async awaitChildren({ children, isParallel, catches }, { wait }, depth, mayBeDropped) {
    // A native `Promise.all` swallows failures, unless each of its inputs is a wait for a run or a write.
    const isGuarded = (child) => isWrite(child) || !(child.isPlain || isTask(child));
    mayBeDropped ||= isParallel && children.length > 1 && !children.every(isGuarded);
    const begin = (child) => {
      if (isWrite(child)) return wait(this.request(mayBeDropped), { finish: true });
      const future = this.start(child, depth + 1, mayBeDropped);
      return child.isPlain ? future : wait(future);
    };
    try {
      if (isParallel) await Promise.all(children.map(begin));
      else for (const child of children) await begin(child);
    } catch (error) {
      if (!catches || isTeardown(error)) throw error;
      this.caught.push(error);
    }
  }

  get openRequests() {
    return this.requests.filter((reply) => reply.observed);
  }

  async take({ action, target, pause }) {
    const reply = pick(this.openRequests, target);
    if (action === 'cancel') pick(this.futures, target).cancel();
    else if (action === 'answer') answer(reply);
    else if (reply) {
      const error = new Error(`request ${this.requests.indexOf(reply)}`);
      this.failures.set(error, reply.mayBeDropped);
      reply.error(error);
    }
    if (pause === 'turn') await setImmediate();
    for (let left = pause; left > 0; left--) await null;
  }

  /** Answers every request, also those that are made meanwhile. */
  async finish() {
    await setImmediate();
    for (let reply; (reply = this.openRequests[0]); await setImmediate()) answer(reply);
    const idle = [...this.runners, ...this.futures].map((thing) => thing.idle());
    await setImmediate();
    return idle;
  }
}

describe('in any tree of tasks, runs and finishing writes', () => {
  it('each failure is heard exactly once, every idle() ends, and nothing stays subscribed', async () => {
    const modes = fc.array(fc.constantFrom('merge', 'concat', 'switch'), {
      minLength: DEPTH + 1,
      maxLength: DEPTH + 1,
    });
    const seen = { caught: 0, reported: 0 };
    await jasmine.spyOnGlobalErrorsAsync(async (host) => {
      const play = async (root, modes, steps) => {
        host.calls.reset();
        const program = new Program(modes);
        program.start(root, 0, false);
        for (const step of steps) await program.take(step);
        const idle = await program.finish();

        const reported = host.calls.all().map(({ args }) => args[0]);
        const heard = [...program.caught, ...reported];
        for (const [error, mayBeDropped] of program.failures) {
          const times = heard.filter((other) => other === error).length;
          if (times > 1 || (times === 0 && !mayBeDropped))
            throw new Error(`The failure of ${error.message} was heard ${times} times`);
        }
        for (const error of heard) if (!program.failures.has(error)) throw error;
        if (!idle.every((wait) => wait.isFulfilled())) throw new Error('An idle() has not ended');
        if (program.openRequests.length) throw new Error('A request is still subscribed');
        seen.caught += program.caught.length;
        seen.reported += reported.length;
      };
      const programs = fc.asyncProperty(
        nodes(0),
        modes,
        fc.array(steps, { minLength: 3, maxLength: 12 }),
        play,
      );
      await fc.assert(programs, { seed: 25, numRuns: 1000 });
    });
    expect(Math.min(seen.caught, seen.reported)).toBeGreaterThan(100);
  });
});
