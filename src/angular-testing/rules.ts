// What the check passes over, because it would not go on running in production, or is meant to.
import { isFunction } from '../errors/checks';
import { isThirdParty, type Frame } from '../testing/leaks/stack';
import { isObject, isProviding } from './angular-internals';
import type { Held } from './holders';
import { isCodeOf, isMadeByPackage, isSameLine, isSpec, originOf, type Origin } from './origin';
import type { Recording } from './recording';

type Rule = (held: Held & Origin, spec: Recording) => boolean;

const isMadeBySpec: Rule = ({ maker }) => !!maker && isSpec(maker);

/** Like a timeout, a listener with `once` ends by itself. */
const endsByItself: Rule = ({ isOnce }) => !!isOnce;

const runsCodeOf = (instances: object[], frames: Frame[]): boolean =>
  instances.some((instance) => frames.some((frame) => isCodeOf(instance, frame)));

/** A root service lasts as long as the app, and so may what it makes. */
const isRootServicesOwn: Rule = ({ maker, callers }, { services, directives }) => {
  const instances = services.map(([, instance]) => instance);
  // A component may have the name of a package's service, such as `Dialog`.
  return runsCodeOf(instances, callers) && !runsCodeOf(directives, [maker!]);
};

/** So may what is made once, while a service is constructed, or by a factory or an initializer. */
const isMadeByProvider: Rule = ({ frames }) =>
  frames.some((frame) => isThirdParty(frame) && isProviding(frame.name));

/** A service's `shareReplay` stays connected, whoever has subscribed first. */
const isSharedByRootService: Rule = ({ shared }, spec) => !!shared && !!spec.pathTo(shared);

/** If Angular hides the root services, only what a component has made itself is surely not theirs. */
const mayBeRootServices: Rule = ({ maker }, spec) =>
  !spec.knowsServices && !runsCodeOf(spec.directives, [maker!]);

const LIFECYCLE_HOOK = /\bng(On(Init|Changes)|DoCheck|After(Content|View)(Init|Checked))\b/;

const hasHookCalledByHand = ({ frames }: Origin): boolean =>
  frames.some((frame, at) => at > 0 && isSpec(frame) && LIFECYCLE_HOOK.test(frames[at - 1].name));

/** Angular calls the hook too, so its lines run twice, and the one `ngOnDestroy` undoes only one of those. */
const isFromHookCalledByHand: Rule = ({ maker }, { stacks }) =>
  stacks.map(originOf).some((origin) => isSameLine(origin.maker, maker) && hasHookCalledByHand(origin));

/** The spec has called a function, or an object of its own making, which Angular would never destroy. */
const isStartedOutsideFixture: Rule = ({ callers }, { directives }) => {
  const specAt = callers.findIndex(isSpec);
  return specAt > 0 && !runsCodeOf(directives, callers.slice(0, specAt));
};

/** Of Jest or Vitest, or of Jasmine. */
const isSpy = (value: unknown): boolean =>
  isFunction(value) && ('_isMockFunction' in value || ('and' in value && 'calls' in value));

const fieldsOf = (holder: object): unknown[] =>
  Object.values(Object.getOwnPropertyDescriptors(holder)).map(({ value }) => value);

const WAYS_TO_END = ['unsubscribe', 'next', 'complete', 'disconnect'];

const hasStubbedEnd = (field: unknown): boolean =>
  isObject(field) && WAYS_TO_END.some((name) => isSpy(Object.getOwnPropertyDescriptor(field, name)?.value));

const isStubbed = (directive: object): boolean =>
  fieldsOf(directive).some((field) => isSpy(field) || hasStubbedEnd(field)) ||
  fieldsOf(Object.getPrototypeOf(directive)).some(isSpy);

/** The spy may have taken the place of the component's clean-up. */
const isOfStubbedComponent: Rule = ({ frames }, { directives }) =>
  runsCodeOf(
    directives.filter(isStubbed),
    frames.filter((frame) => !isThirdParty(frame)),
  );

/** The call that would have removed the listener may have gone to the spy. */
const hasStubbedRemoval: Rule = ({ target }) => isSpy((target as EventTarget)?.removeEventListener);

/** The cheap ones come first. */
const RULES = [
  isMadeByPackage,
  isMadeBySpec,
  endsByItself,
  isRootServicesOwn,
  isMadeByProvider,
  isSharedByRootService,
  mayBeRootServices,
  isStartedOutsideFixture,
  isOfStubbedComponent,
  hasStubbedRemoval,
  isFromHookCalledByHand,
];

export const isPassedOver: Rule = (held, spec) => RULES.some((rule) => rule(held, spec));
