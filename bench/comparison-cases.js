// Growth cases: one marble test that compares two equal Maps or Sets.
import { marbles } from 'rxjs-qt/testing';
import { range } from './signal-workloads.js';

const collections = {
  'Maps of strings': (ids) => new Map(ids.map((id) => [`key ${id}`, { id }])),
  'Sets of numbers': (ids) => new Set(ids),
  'Sets of records': (ids) => new Set(ids.map((id) => ({ id }))),
};

/** It shares no factor with a size, so its multiples visit each index once. */
const PRIME = 7919;
const orders = {
  'same order': (ids) => ids,
  reversed: (ids) => ids.toReversed(),
  shuffled: (ids) => ids.map((id) => (id * PRIME) % ids.length),
};

const comparing = (collect, reorder) => (size) => {
  const [actual, expected] = [collect(range(size)), collect(reorder(range(size)))];
  return async () => {
    await marbles(({ expectPromise }) => expectPromise(Promise.resolve(actual)).toBe('a', { a: expected }));
    return actual.size;
  };
};

export const comparisonCases = Object.fromEntries(
  Object.entries(collections).flatMap(([kind, collect]) =>
    Object.entries(orders).map(([order, reorder]) => [
      `marbles, ${kind}, ${order}`,
      comparing(collect, reorder),
    ]),
  ),
);
