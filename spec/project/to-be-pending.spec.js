// A limit that docs/moving-tests.md names. It holds for Jasmine without zone.js, which no workspace has.
import { QPromise } from 'rxjs-qt';

describe("Jasmine's toBePending", () => {
  it('takes a fulfilled QPromise for pending, unlike isPending', async () => {
    const promise = QPromise.resolve(1);
    await promise;
    await expectAsync(promise).toBePending();
    expect(promise.isPending()).toBeFalse();
  });
});
