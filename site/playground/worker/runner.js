/** Just enough of a test runner for a pasted marble test. The first failure ends `runTests`. */
export function createRunner() {
  const tests = [];
  const it = (title, test) => void tests.push({ title, test });
  const describe = (_, declareTests) => declareTests();
  async function runTests() {
    for (const { title, test } of tests) {
      await test();
      console.log(`✓ ${title}`);
    }
  }
  return { globals: { describe, it, test: it }, runTests };
}
