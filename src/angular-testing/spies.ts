import { isFunction } from '../errors/checks';
import { isObject } from './angular-internals';

/** Of Jest or Vitest, of Jasmine, or of Sinon. */
export const isSpy = (value: unknown): boolean =>
  isFunction(value) &&
  ('_isMockFunction' in value || ('and' in value && 'calls' in value) || 'isSinonProxy' in value);

const fieldsOf = (holder: object): unknown[] =>
  Object.values(Object.getOwnPropertyDescriptors(holder)).map(({ value }) => value);

const WAYS_TO_END = ['unsubscribe', 'next', 'complete', 'disconnect'];

const hasStubbedEnd = (field: unknown): boolean =>
  isObject(field) && WAYS_TO_END.some((name) => isSpy(Object.getOwnPropertyDescriptor(field, name)?.value));

/** Whether a spy may have taken the place of a component's or a directive's clean-up. */
export const isStubbed = (directive: object): boolean =>
  fieldsOf(directive).some((field) => isSpy(field) || hasStubbedEnd(field)) ||
  fieldsOf(Object.getPrototypeOf(directive)).some(isSpy);
