// The address holds the code after `#code=`, as a JSON string in Base64. One that was cut short is no JSON any more.
const PREFIX = '#code=';
const RETRY_PAUSE = 1000;

export function toHash(code) {
  const bytes = new TextEncoder().encode(JSON.stringify(code));
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return PREFIX + base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

/** Gives `{ code }`, `{ isDamaged: true }`, or `{}` for a hash that is not about code. */
export function fromHash(hash) {
  if (!hash.startsWith(PREFIX)) return {};
  try {
    const base64 = hash.slice(PREFIX.length).replaceAll('-', '+').replaceAll('_', '/');
    const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
    const code = JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes));
    return typeof code === 'string' ? { code } : { isDamaged: true };
  } catch {
    return { isDamaged: true };
  }
}

let retry;

/** Puts `code` into the address of this page, with no new entry in the history. */
export function writeAddress(code) {
  const [hash, page] = [toHash(code), location.pathname];
  function write() {
    if (location.pathname !== page) return;
    try {
      history.replaceState(history.state, '', hash);
    } catch {
      // Of the browsers that refuse many changes in a row, some throw and some ignore them.
    }
    if (location.hash !== hash) retry = setTimeout(write, RETRY_PAUSE);
  }
  clearTimeout(retry);
  write();
}
