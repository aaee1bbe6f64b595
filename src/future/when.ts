import { check, checkIterable, hasMethod } from '../core/checks';
import { CELL, watch } from '../promise/cell';
import { QPromise } from '../promise/q-promise';
import { Computation } from './computation';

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
): Computation<R> {
  const computation = new Computation<R>();
  let settled = 0;
  const count = (index: number): void => {
    computation.setProgress({ maximum: needed, value: settled });
    if (!computation.open || settled < needed) return;
    computation.results.add(toResult(index));
    computation.finish();
  };
  computation.cell.onSettled(() => computation.finish());
  count(-1);
  futures.forEach((future, index) => {
    const watcher = watch(QPromise.resolve(future)[CELL], () => {
      settled++;
      count(index);
    });
    computation.work.add(() => watcher.resolve(undefined));
  });
  return computation;
}
