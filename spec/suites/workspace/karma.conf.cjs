const { writeFileSync } = require('node:fs');

/** Writes the results as Jest and Vitest do. */
function JsonReporter() {
  const assertionResults = [];
  this.onSpecComplete = (_, { suite, description, success, log }) =>
    assertionResults.push({
      fullName: [...suite, description].join(' '),
      status: success ? 'passed' : 'failed',
      failureMessages: log,
    });
  this.onRunComplete = () =>
    writeFileSync('results.json', JSON.stringify({ testResults: [{ assertionResults }] }));
}

module.exports = (config) =>
  config.set({
    frameworks: ['jasmine'],
    plugins: [
      require('karma-jasmine'),
      require('karma-chrome-launcher'),
      require('karma-coverage'),
      { 'reporter:json': ['type', JsonReporter] },
    ],
    reporters: ['dots', 'json'],
    coverageReporter: { reporters: [{ type: 'text-summary' }] },
    client: { jasmine: { random: false, timeoutInterval: 60_000 } },
    browsers: ['chrome'],
    customLaunchers: {
      chrome: {
        base: 'ChromeHeadless',
        flags: ['--remote-debugging-port=0', ...process.env.CHROME_FLAGS.split(' ')],
      },
    },
    hostname: '127.0.0.1',
    listenAddress: '127.0.0.1',
    browserNoActivityTimeout: 120_000,
    browserDisconnectTimeout: 60_000,
    pingTimeout: 60_000,
  });
