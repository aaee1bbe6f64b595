import { afterEveryRender, Directive } from '@angular/core';

/**
 * A button that is removed or disabled drops the keyboard's focus. This hands it to the nearest element
 * around the button that has a `tabindex`, such as its row.
 */
@Directive({ host: { '(focusin)': 'remember($event)' } })
export class KeepFocus {
  /** The element that has the focus, and then its ancestors. */
  private path: HTMLElement[] = [];

  constructor() {
    afterEveryRender(() => {
      const [focused, ...ancestors] = this.path;
      if (!focused || (focused.isConnected && !focused.matches(':disabled'))) return;
      ancestors.find((one) => one.isConnected && one.matches('[tabindex]'))?.focus({ preventScroll: true });
    });
  }

  protected remember(event: Event): void {
    this.path = event.composedPath().filter((target) => target instanceof HTMLElement);
  }
}
