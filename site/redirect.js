import { moved } from './moved.js';

/** `/docs/tasks.html#hooks` is the place `docs/tasks#hooks`, and `/` is `index`. */
const toPlace = (address) => address.replace(/\/(?=#|$)/, '/index').replace(/^\/|\.html(?=#|$)/g, '');

export const toAddress = (place) => `/${place.replace(/(?=#)|$/, '.html')}`;

/**
 * The address to which an old one leads, or nothing if it has not moved. The reference has no page for a type that no
 * public signature names, so such an address leads to the list of its entry.
 */
export function addressNow(address, isPageGone) {
  const place = toPlace(address);
  const [page] = place.split('#');
  const known = [place, ...(isPageGone ? [page] : [])].find((old) => Object.hasOwn(moved, old));
  if (known) return toAddress(moved[known]);
  const [, entry] = /^(api\/.*)\/supporting-types\//.exec(place) ?? [];
  if (isPageGone && entry) return toAddress(`${entry}/index`);
}
