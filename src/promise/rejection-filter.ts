import { checkFunction, isFunction, type Class } from '../errors/checks';
import { checkOptions, type ContextOptions } from '../lifetime/lifetime';

/**
 * Reads the arguments `errorClass?, handler, options?`. Gives a rejection handler that throws again
 * whatever is not of that class or not accepted by `accepts`, and the options.
 */
export function filterRejections(
  args: unknown[],
  accepts?: (reason: unknown) => boolean,
): [onRejected: (reason: unknown) => unknown, options?: ContextOptions] {
  const hasClass = isFunction(args[1]) || (args[0] as Class<unknown>)?.prototype instanceof Error;
  const [errorClass, handler, options] = (hasClass ? args : [Object, ...args]) as [
    Class<unknown>,
    (reason: unknown) => unknown,
    ContextOptions?,
  ];
  checkFunction(errorClass, 'errorClass');
  checkFunction(handler, 'handler');
  if (options !== undefined) checkOptions(options);
  const onRejected = (reason: unknown): unknown => {
    if ((hasClass && !(reason instanceof errorClass)) || accepts?.(reason) === false) throw reason;
    return handler(reason);
  };
  return [onRejected, options];
}
