import { isFunction } from '../errors/checks';
import { enqueue } from '../util/enqueue';
import { CELL, type Cell } from './cell';

export interface Resolvers {
  resolve(value: unknown): void;
  reject(reason?: unknown): void;
}

/** The resolution procedure of Promises/A+. */
export function resolve(cell: Cell, value: unknown): void {
  if (!cell.isPending) return;
  if (!isFunction(value) && (typeof value !== 'object' || !value)) return cell.settle('fulfilled', value);
  try {
    const { then, [CELL]: other } = value as { then?: unknown; [CELL]?: Cell };
    if (other === cell) throw new TypeError('A promise cannot wait for itself');
    if (!isFunction(then)) cell.settle('fulfilled', value);
    else if (other) cell.adopt(other);
    else
      enqueue(() =>
        adoptThenable(cell, (resolvers) => then.call(value, resolvers.resolve, resolvers.reject)),
      );
  } catch (error) {
    cell.reject(error);
  }
}

/** The two functions that settle `cell`. Only the first call of either counts. */
export function resolversOf(cell: Cell, onLateFailure?: (reason: unknown) => void): Resolvers {
  let isDecided = false;
  return {
    resolve(value) {
      if (isDecided) return;
      isDecided = true;
      resolve(cell, value);
    },
    reject(reason) {
      if (isDecided) return;
      isDecided = true;
      if (cell.isPending) cell.reject(reason);
      else onLateFailure?.(reason);
    },
  };
}

function adoptThenable(cell: Cell, callThen: (resolvers: Resolvers) => void): void {
  const resolvers = resolversOf(cell, (reason) => cell.takeLateFailure(reason));
  try {
    callThen(resolvers);
  } catch (error) {
    resolvers.reject(error);
  }
}
