import type { Observable } from 'rxjs';
import { checkWaitOptions, NO_OPTIONS, withCaller, type Limits, type WaitOptions } from '../lifetime/limits';
import { checkSource, isMeantAsSource, toObservable, type SignalSource } from './source';

/**
 * Serves a function that is called either as `f(source, options?)`, or as `f(options?)` last in a `pipe`.
 *
 * @param prepare Gets the checked options and their limits, and gives what to do with the source.
 */
export function withSourceOrInPipe<Options extends WaitOptions>(
  first: unknown,
  second: Options | undefined,
  prepare: (options: Options, limits: Limits) => (source: Observable<unknown>) => unknown,
): unknown {
  const hasSource = second !== undefined || (first !== undefined && isMeantAsSource(first));
  const given = hasSource ? second : first;
  const options = (given === undefined ? NO_OPTIONS : given) as Options;
  checkWaitOptions(options);
  const use = prepare(options, withCaller(options));
  const terminal = (source: unknown): unknown => use(toObservable(source as SignalSource<unknown>, 'source'));
  if (hasSource) return terminal(first);
  // Whoever awaits the terminal has meant its argument as the source, such as a mock's `undefined`.
  terminal.then = () => checkSource(first, 'source');
  return terminal;
}
