// What the check passes over, because it would not go on running in production, or is meant to.
import { isThirdParty, type Frame } from '../testing/leaks/stack';
import { isDirective, isProviding, type Service } from './angular-internals';
import { namesDragEvent } from './drags';
import type { Held } from './holders';
import { codeOf, isMadeByApp, isSpec, lineIdOf, originOf, type Origin } from './origin';
import type { Recording } from './recording';
import { isSpy, isStubbed } from './spies';

/** What the rules know of one spec. It is worked out once, however many leaks that has. */
interface Spec {
  recording: Recording;
  isService(frame: Frame): boolean;
  isDirective(frame: Frame): boolean;
  isStubbedDirective(frame: Frame): boolean;
  /** The files whose code waits for the end of a drag. */
  draggingFiles: Set<string | undefined>;
  /** Read only when a rule asks, since it takes every stack of the spec. */
  linesCalledByHand?: Set<string>;
}

/** Its `held` is made by the app, and so has a maker. */
type Rule = (held: Held & Origin, spec: Spec) => boolean;

/** Like a timeout, a listener with `once` ends by itself. */
const endsByItself: Rule = ({ isOnce }) => !!isOnce;

/** So does a drag, at the release that the spec has not sent. What is left after a release is a leak. */
const isOfUnfinishedDrag: Rule = ({ kind, label, heldBy, maker }, { draggingFiles }) =>
  draggingFiles.has(maker!.file) && namesDragEvent(kind === 'listener' ? label! : heldBy);

/** A root service lasts as long as the app, and so may what it makes. */
const isRootServicesOwn: Rule = ({ maker, callers }, { isService, isDirective }) =>
  // A component may have the name of a package's service, such as `Dialog`.
  callers.some(isService) && !isDirective(maker!);

/** So may what is made once, while a service is constructed, or by a factory or an initializer. */
const isMadeByProvider: Rule = ({ frames }) =>
  frames.some((frame) => isThirdParty(frame) && isProviding(frame.name));

/** A service's `shareReplay` stays connected, whoever has subscribed first. */
const isSharedByRootService: Rule = ({ shared }, { recording }) => !!shared && !!recording.pathTo(shared);

/** If Angular hides the root services, only what a component has made itself is surely not theirs. */
const mayBeRootServices: Rule = ({ maker }, { recording, isDirective }) =>
  !recording.knowsServices && !isDirective(maker!);

const LIFECYCLE_HOOK = /\bng(On(Init|Changes)|DoCheck|After(Content|View)(Init|Checked))\b/;

const hasHookCalledByHand = ({ frames }: Origin): boolean =>
  frames.some((frame, at) => at > 0 && isSpec(frame) && LIFECYCLE_HOOK.test(frames[at - 1].name));

/** Angular calls the hook too, so its lines run twice, and the one `ngOnDestroy` undoes only one of those. */
const isFromHookCalledByHand: Rule = ({ maker }, spec) => {
  spec.linesCalledByHand ??= new Set(
    spec.recording.stacks
      .map(originOf)
      .flatMap((origin) => (origin.maker && hasHookCalledByHand(origin) ? lineIdOf(origin.maker) : [])),
  );
  return spec.linesCalledByHand.has(lineIdOf(maker!));
};

/** The spec has called a function, or an object of its own making, which Angular would never destroy. */
const isStartedOutsideFixture: Rule = ({ callers }, { isDirective }) => {
  const specAt = callers.findIndex(isSpec);
  return specAt > 0 && !callers.slice(0, specAt).some(isDirective);
};

/** The spy may have taken the place of the component's clean-up. */
const isOfStubbedComponent: Rule = ({ frames }, { isStubbedDirective }) =>
  frames.some((frame) => !isThirdParty(frame) && isStubbedDirective(frame));

/** The call that would have removed the listener may have gone to the spy. */
const hasStubbedRemoval: Rule = ({ target }) => isSpy((target as EventTarget)?.removeEventListener);

/** The cheap ones come first. */
const RULES = [
  endsByItself,
  isOfUnfinishedDrag,
  isRootServicesOwn,
  isMadeByProvider,
  isSharedByRootService,
  mayBeRootServices,
  isStartedOutsideFixture,
  isOfStubbedComponent,
  hasStubbedRemoval,
  isFromHookCalledByHand,
];

/**
 * The instances whose code lasts as long as the app. A stack names only a class, and the platform may have its
 * instance from an earlier spec. So that one does not count if a component has another of its own.
 */
function lastingOf(services: Service[], objectsInViews: object[]): object[] {
  const instances = new Set(services.map(({ instance }) => instance));
  const ofComponents = new Set(
    objectsInViews.filter((one) => !instances.has(one)).map(Object.getPrototypeOf),
  );
  return services
    .filter(
      ({ instance, isOfPlatform }) => !isOfPlatform || !ofComponents.has(Object.getPrototypeOf(instance)),
    )
    .map(({ instance }) => instance);
}

/** What the app has made, and no rule passes over. */
export function withoutPassedOver<T extends Held & Origin>(held: T[], recording: Recording): T[] {
  const suspects = held.filter(isMadeByApp);
  if (!suspects.length) return [];
  const { services, objectsInViews, liveHooks } = recording;
  const directives = objectsInViews.filter(isDirective);
  const releases = liveHooks.filter((hook) => hook.awaitsRelease?.());
  const spec: Spec = {
    recording,
    isService: codeOf(lastingOf(services, objectsInViews)),
    isDirective: codeOf(directives),
    isStubbedDirective: codeOf(directives.filter(isStubbed)),
    draggingFiles: new Set(releases.map(({ stack }) => originOf(stack).maker?.file)),
  };
  return suspects.filter((one) => !RULES.some((rule) => rule(one, spec)));
}
