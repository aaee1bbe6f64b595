import { Subscription } from 'rxjs';
import { CELL } from '../cell/cell';
import { receive } from '../cell/watcher';
import { check, checkIterable, hasMethod } from '../errors/checks';
import * as hearing from '../errors/hearing';
import { optionsUnlessIndex, type WaitOptions } from '../lifetime/limits';
import { QPromise } from '../promise/q-promise';
import { Computation } from './computation';
import { withRange, withValue } from './progress';

export type AnyFuture = QPromise<unknown>;

export function toList(futures: Iterable<AnyFuture>): AnyFuture[] {
  checkIterable(futures, 'futures');
  const list = [...futures];
  list.forEach((future, index) =>
    check(hasMethod(future, 'cancelChain'), `futures[${index}]`, 'a QPromise', future),
  );
  return list;
}

/**
 * A computation that finishes when `needed` of `futures` have settled, whichever way, with the result
 * that `toResult` makes of the last one's index. It then lets go of the others, and cancels none.
 */
export function whenSettled<R>(
  futures: AnyFuture[],
  needed: number,
  toResult: (index: number) => R,
  options?: WaitOptions,
): Computation<R> {
  const computation = new Computation<R>(optionsUnlessIndex(options));
  let settled = 0;
  const count = (index: number): void => {
    computation.setProgress(withValue(computation.progress, settled));
    if (!computation.isOpen || settled < needed) return;
    computation.addResult(toResult(index));
    computation.finish();
  };
  const watching = new Subscription();
  computation.setProgress(withRange(computation.progress, 0, needed));
  computation.start();
  computation.workBy(watching);
  count(-1);
  futures.forEach((future, index) => {
    const onSettled = (): void => {
      settled++;
      count(index);
    };
    const cell = QPromise.resolve(future)[CELL];
    hearing.handled(cell);
    watching.add(receive(cell, onSettled));
  });
  return computation;
}
