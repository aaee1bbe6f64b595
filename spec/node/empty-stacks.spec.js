// V8 alone always adds the awaiting functions to a stack.
import { EMPTY, ignoreElements, timer } from 'rxjs';
import { firstValue, lastValue } from 'rxjs-qt';

describe('the stack of an EmptyError', () => {
  for (const bridge of [firstValue, lastValue]) {
    for (const [when, source] of Object.entries({
      'at once': EMPTY,
      later: timer(1).pipe(ignoreElements()),
    })) {
      it(`names the functions that await ${bridge.name} of a source that completes ${when}`, async () => {
        const loadUser = async () => void (await source.pipe(bridge()));
        const openPage = async () => void (await loadUser());
        const { stack } = await openPage().catch((error) => error);
        expect(stack).toMatch(
          /^EmptyError: no elements in sequence\n[^]*async loadUser .*\n.*async openPage /,
        );
      });
    }
  }
});
