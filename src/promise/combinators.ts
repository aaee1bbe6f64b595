import { Cell } from '../cell/cell';
import { followCell } from '../cell/follow-cell';
import { asWait, takeFirst } from '../cell/wait';
import { checkIterable, isThenable } from '../errors/checks';
import { canceled } from '../errors/exceptions';
import { NO_OPTIONS, type WaitOptions } from '../lifetime/limits';
import { asObservable } from '../source/source';
import { follow, type Follower } from '../util/follow';

/** Says what the outcome of each input does to `cell`. */
type Rule = (cell: Cell, count: number) => (index: number) => Follower;

/** Tells `follower` the outcome of one input, for as long as `cell` is pending. */
function attend(cell: Cell, input: unknown, follower: Follower): void {
  const source = asObservable(input);
  if (!source) {
    const following = follow(isThenable(input) ? input : Promise.resolve(input), follower);
    cell.onSettled(() => following.letGo());
  } else if (cell.isPending) {
    const wait = takeFirst(new Cell(), source, NO_OPTIONS);
    const following = followCell(wait, follower);
    cell.onSettled(() => {
      following.letGo();
      if (wait.isPending) wait.abort(canceled());
    });
  }
}

export function combine(values: Iterable<unknown>, options: WaitOptions, rule: Rule): Cell {
  checkIterable(values, 'values');
  const cell = asWait(new Cell(), options);
  const inputs: unknown[] = [];
  try {
    for (const input of values) inputs.push(input);
  } catch (error) {
    cell.reject(error);
  }
  const followerOf = rule(cell, inputs.length);
  inputs.forEach((input, index) => {
    try {
      attend(cell, input, followerOf(index));
    } catch (error) {
      cell.reject(error);
    }
  });
  return cell;
}

/** Gives the function that takes one of `count` entries. `finish` gets them all, in index order. */
function gather(
  count: number,
  finish: (entries: unknown[]) => void,
): (index: number, entry: unknown) => void {
  const entries = new Array<unknown>(count);
  let missing = count;
  if (missing === 0) finish(entries);
  return (index, entry) => {
    entries[index] = entry;
    if (--missing === 0) finish(entries);
  };
}

export const race: Rule = (cell) => () => ({
  fulfilled: (value) => cell.settle('fulfilled', value),
  rejected: (reason) => cell.reject(reason),
});

export const any: Rule = (cell, count) => {
  const take = gather(count, (errors) =>
    cell.reject(new AggregateError(errors, 'All promises were rejected')),
  );
  return (index) => ({
    fulfilled: (value) => cell.settle('fulfilled', value),
    rejected: (reason) => take(index, reason),
  });
};

export const allSettled: Rule = (cell, count) => {
  const take = gather(count, (outcomes) => cell.settle('fulfilled', outcomes));
  return (index) => ({
    fulfilled: (value) => take(index, { status: 'fulfilled', value }),
    rejected: (reason) => take(index, { status: 'rejected', reason }),
  });
};
