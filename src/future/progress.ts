import type { Progress } from './types';

export const NO_PROGRESS: Progress = /* @__PURE__ */ Object.freeze({
  minimum: 0,
  maximum: 0,
  value: 0,
  text: '',
});

/** A range that ends below the value starts anew, as in Qt. */
export function withRange(progress: Progress, minimum: number, maximum: number): Progress {
  const value = maximum < progress.value ? minimum : Math.max(progress.value, minimum);
  const isSame = minimum === progress.minimum && maximum === progress.maximum && value === progress.value;
  return isSame ? progress : { minimum, maximum, value, text: progress.text };
}

/** The value never goes back, and stays within a range that is not empty. */
export function withValue(progress: Progress, wanted: number): Progress {
  const { minimum, maximum, text } = progress;
  const value = maximum > minimum ? Math.min(wanted, maximum) : wanted;
  return value > progress.value ? { minimum, maximum, value, text } : progress;
}

export const withText = (progress: Progress, text: string): Progress =>
  text === progress.text ? progress : { ...progress, text };
