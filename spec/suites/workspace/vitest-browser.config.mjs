import { playwright } from '@vitest/browser-playwright';

const launchOptions = { executablePath: process.env.CHROME_BIN, args: process.env.CHROME_FLAGS.split(' ') };

export default {
  test: {
    testTimeout: 60_000,
    hookTimeout: 60_000,
    setupFiles: ['setup-browser.js'],
    browser: {
      enabled: true,
      headless: true,
      provider: playwright({ launchOptions }),
      instances: [{ browser: 'chromium' }],
      api: { host: '127.0.0.1' },
      screenshotFailures: false,
    },
  },
};
