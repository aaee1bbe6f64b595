import { inBrowser, withBase } from 'vitepress';
import DefaultTheme from 'vitepress/theme';
import { Playground } from '../../playground/playground.js';
import '../../playground/playground.css';
import { addressNow } from '../../redirect.js';
import './style.css';

/** Leaves an address whose section has moved, with no entry in the history. */
function followMoves(router) {
  function redirect(isPageGone) {
    const address = `/${location.pathname.slice(withBase('/').length)}${location.hash}`;
    const now = addressNow(address, isPageGone);
    if (now) location.replace(withBase(now));
  }
  redirect(false);
  addEventListener('hashchange', () => redirect(false));
  router.onAfterRouteChange = () => router.route.data.isNotFound && redirect(true);
}

export default {
  extends: DefaultTheme,
  enhanceApp({ app, router }) {
    app.component('Playground', Playground);
    if (inBrowser) followMoves(router);
  },
};
