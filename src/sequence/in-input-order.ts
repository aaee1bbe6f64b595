import { Observable, type OperatorFunction, type Subscription } from 'rxjs';
import { guard } from '../errors/report';
import { listen } from '../source/listen';
import type { Call } from './call';
import type { Dispatcher } from './dispatcher';
import { SKIP } from './job';

/** The last stage of one pass. It takes calls as they finish, and emits their results in input order. */
export function inInputOrder(pass: Dispatcher): OperatorFunction<Call, unknown> {
  return (calls) =>
    new Observable((subscriber) => {
      /** The calls that have something to pass on before it is their turn, by index. */
      const early = new Map<number, Call>();
      let isDelivering = false;

      /** Passes on what the call whose turn it is has so far. Gives the next call, if that is there. */
      const deliver = (call: Call): Call | undefined => {
        if (call.values) {
          for (const value of call.values) subscriber.next(value);
          call.values = undefined;
        }
        if (early.size) early.delete(call.index);
        if (call.state !== 'finished') return undefined;
        if (call.output !== SKIP) subscriber.next(call.output);
        call.output = undefined;
        pass.delivered++;
        return early.size ? early.get(pass.delivered) : undefined;
      };

      const deliverFrom = (first: Call): void => {
        isDelivering = true;
        for (let call: Call | undefined = first; call && !subscriber.closed;) call = deliver(call);
        isDelivering = false;
      };

      let upstream: Subscription;
      listen(calls, (subscription) => subscriber.add((upstream = subscription)), {
        next(call) {
          // A subscriber may cause the next result. That waits too, so no value is emitted inside another.
          if (isDelivering || call.index !== pass.delivered) early.set(call.index, call);
          else deliverFrom(call);
          if (!isDelivering) pass.wake();
        },
        error(error) {
          // Everything stops before the error is out, so that a retry does not overlap the failed pass.
          guard(() => upstream.unsubscribe());
          subscriber.error(error);
        },
        complete: () => subscriber.complete(),
      });
    });
}
