import { framesOf, isOurs, isRxjs, isThirdParty, type Frame } from '../testing/leaks/stack';
import { isCompiledFactory, isUntracked } from './angular-internals';
import { plainName } from './reach';

/** Who has made something, as its stack tells. */
export interface Origin {
  /** Every frame that is not this package's, innermost first. */
  frames: Frame[];
  /** The code that has asked for it. */
  maker?: Frame;
  /** The maker and its callers, as far as they are the user's code. */
  callers: Frame[];
}

export const isMadeByPackage = ({ maker }: Origin): boolean => !maker || isThirdParty(maker);

/** A compiled factory has no source, so it shows as its bundle's. */
export const isSpec = ({ file, name }: Frame): boolean =>
  !isCompiledFactory(name) && /[.-](spec|test)\.[cm]?[jt]sx?(\?|$)/.test(file);

/** Whether the maker is the app's own code: neither a package's nor a spec's. */
export const isMadeByApp = (origin: Origin): boolean => !isMadeByPackage(origin) && !isSpec(origin.maker!);

/** Equal for all frames of one line. */
export const lineIdOf = ({ file, line }: Frame): string => `${line} ${file}`;

const isZone = ({ file }: Frame): boolean => /(^|\/)node_modules\/zone\.js\//.test(file);

const calls = ({ name }: Frame, method: string): boolean =>
  name === method || name.endsWith(`.${method}`) || name.endsWith(` [as ${method}]`);

function takeWhile<T>(items: T[], test: (item: T) => boolean): T[] {
  const end = items.findIndex((item) => !test(item));
  return end < 0 ? items : items.slice(0, end);
}

/** Angular's `EventEmitter`, a store or an event bus may have a `subscribe` of its own, for its callers. */
const isOverride = (frame: Frame, caller?: Frame): boolean =>
  calls(frame, 'subscribe') && (isThirdParty(frame) || frame.file !== caller?.file);

/** The index of the frame that has called `Renderer2.listen`, or 0. */
function afterRenderer(frames: Frame[]): number {
  const angulars = takeWhile(frames, isThirdParty);
  return angulars.length && calls(angulars[angulars.length - 1], 'listen') ? angulars.length : 0;
}

const origins = /* @__PURE__ */ new WeakMap<Error, Origin>();

export function originOf(stack: Error): Origin {
  if (!origins.has(stack)) origins.set(stack, readOrigin(stack));
  return origins.get(stack)!;
}

function readOrigin(stack: Error): Origin {
  const all = framesOf(stack);
  const frames = all.filter((frame) => !isOurs(frame, all[0]));
  const passesOn = (frame: Frame, at: number): boolean =>
    isRxjs(frame) ||
    isZone(frame) ||
    (isThirdParty(frame) && isUntracked(frame.name)) ||
    isOverride(frame, frames[at + 1]);
  const first = afterRenderer(frames) || frames.findIndex((frame, at) => !passesOn(frame, at));
  const rest = first < 0 ? [] : frames.slice(first);
  return { frames, maker: rest[0], callers: takeWhile(rest, (frame) => !isThirdParty(frame)) };
}

/** The frame that has called the browser or this package, past zone.js. */
export const directCallerOf = (stack: Error): Frame | undefined =>
  originOf(stack).frames.find((frame) => !isZone(frame));

/**
 * Whether it was made by a value that passed through a pipe, as in `tap`. Otherwise it is a part of the pipe
 * that was being put together.
 */
export function isSideEffect(stack: Error): boolean {
  const all = framesOf(stack);
  const outside = all.slice(takeWhile(all, (frame) => isOurs(frame, all[0])).length);
  const sinceSubscribe = takeWhile(outside, (frame) => !isOurs(frame, all[0]));
  return sinceSubscribe.some((frame) => isRxjs(frame) && (calls(frame, 'next') || calls(frame, '_next')));
}

const lettersOf = (name: string): string => name.toLowerCase().replace(/[^a-z\d]/g, '');

const classNameOf = (instance: object): string =>
  plainName(Object.getPrototypeOf(instance)?.constructor?.name ?? 'Object');

/**
 * Gives the test of whether a frame runs the code of one of these objects' classes. A callback's frame names no
 * class, so there the file has to be named after it, as `cart.service.ts` is after `CartService`.
 */
export function codeOf(instances: object[]): (frame: Frame) => boolean {
  const classNames = new Set(
    instances.map(classNameOf).filter((name) => !['', 'Object', 'Array'].includes(name)),
  );
  const fileNames = new Set([...classNames].map(lettersOf));
  return ({ name, file }) =>
    classNames.has(plainName(name.replace(/^new /, '').split('.')[0])) ||
    fileNames.has(lettersOf(/([^/]*)\.\w+(\?.*)?$/.exec(file)?.[1] ?? ''));
}
