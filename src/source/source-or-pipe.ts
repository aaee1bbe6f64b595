import type { Observable } from 'rxjs';
import { checkWaitOptions, NO_OPTIONS, type WaitOptions } from '../lifetime/limits';
import { isMeantAsSource, toObservable, type SignalSource } from './source';

/**
 * Serves a function that is called either as `f(source, options?)`, or as `f(options?)` last in a `pipe`.
 *
 * @param prepare Gets the checked options, and gives what to do with the source.
 */
export function withSourceOrInPipe<Options extends WaitOptions>(
  first: unknown,
  second: Options | undefined,
  prepare: (options: Options) => (source: Observable<unknown>) => unknown,
): unknown {
  const hasSource = second !== undefined || (first !== undefined && isMeantAsSource(first));
  const given = hasSource ? second : first;
  const options = (given === undefined ? NO_OPTIONS : given) as Options;
  checkWaitOptions(options);
  const use = prepare(options);
  const terminal = (source: unknown): unknown => use(toObservable(source as SignalSource<unknown>, 'source'));
  return hasSource ? terminal(first) : terminal;
}
