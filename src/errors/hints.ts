// For what is easily taken for a source or a lifetime: the way to make one of it.
import { isFunction, type Duck } from './checks';

const isAngularSignal = (value: unknown): boolean =>
  isFunction(value) && Object.getOwnPropertySymbols(value).some((key) => key.description === 'SIGNAL');

/** @param name The argument. A rejecter fails at any value, so it must not get a signal's present one. */
export function wayToSource(value: unknown, name?: string): string | undefined {
  const isRejecter = name === 'rejecter';
  if (isAngularSignal(value)) return `for an Angular signal, use ${isRejecter ? 'when' : 'observe'}()`;
  if (typeof value !== 'object' || !value || 'aborted' in value) return undefined;
  if (isAngularSignal((value as Duck)?.isLoading))
    return `for a resource, use when(${isRejecter ? 'resource.error' : '() => !resource.isLoading()'})`;
  if (isFunction((value as Duck)?.on) || isFunction((value as Duck)?.addEventListener))
    return 'use fromEvent(target, name)';
  if (Symbol.iterator in value || Symbol.asyncIterator in value) return 'use from(values)';
  return undefined;
}

export function wayToLifetime(value: unknown): string | undefined {
  if (isAngularSignal(value)) return 'for an Angular signal, use when()';
  const isOutput = isFunction((value as Duck)?.subscribe) && (value as Duck)?.destroyRef;
  return isOutput ? 'for an output(), use outputToObservable()' : undefined;
}
