const { writeFileSync } = require('node:fs');

/** Writes the results as Jest and Vitest do. A hook may fail a spec that has passed, so they are read at the end. */
module.exports = function JsonReporter(runner) {
  const failures = new Map();
  runner.on('test', (test) => failures.set(test, []));
  runner.on('fail', (test, error) => failures.set(test, [...(failures.get(test) ?? []), error.message]));
  runner.on('end', () => {
    const assertionResults = [...failures].map(([test, failureMessages]) => ({
      fullName: test.fullTitle(),
      status: test.state,
      failureMessages,
    }));
    writeFileSync('results.json', JSON.stringify({ testResults: [{ assertionResults }] }));
  });
};
