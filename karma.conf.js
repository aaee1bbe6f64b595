import { bundleSpecs } from './spec/support/bundle.js';
import { chromeFlags, findChrome } from './spec/support/chrome.js';

/** SUITE picks the specs: `core`, or Angular's as `zoneless` or `zone`. KARMA_BROWSER may be `firefox`. */
export default async function configure(config) {
  const { SUITE = 'core', KARMA_BROWSER = 'chrome' } = process.env;
  if (KARMA_BROWSER === 'chrome') process.env.CHROME_BIN = await findChrome();
  config.set({
    frameworks: ['jasmine'],
    plugins: ['karma-jasmine', 'karma-chrome-launcher', 'karma-firefox-launcher'],
    files: [await bundleSpecs(SUITE), { pattern: 'spec/qt-traces/*.jsonl', included: false }],
    browsers: [KARMA_BROWSER],
    customLaunchers: {
      chrome: { base: 'ChromeHeadless', flags: ['--remote-debugging-port=0', ...chromeFlags] },
      firefox: { base: 'FirefoxHeadless' },
    },
    client: { jasmine: { timeoutInterval: 60_000, failSpecWithNoExpectations: true } },
    hostname: '127.0.0.1',
    listenAddress: '127.0.0.1',
    browserNoActivityTimeout: 120_000,
    browserDisconnectTimeout: 60_000,
    pingTimeout: 60_000,
    reporters: ['dots'],
    logLevel: config.LOG_WARN,
    singleRun: true,
  });
}
