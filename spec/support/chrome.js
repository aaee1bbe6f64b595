import { existsSync, mkdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join, resolve } from 'node:path';
import { run } from './shell.js';

export const chromeFlags = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

export function installedChrome() {
  const names = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
  return (
    process.env.CHROME_BIN ||
    [
      ...(process.env.PATH ?? '')
        .split(delimiter)
        .flatMap((folder) => names.map((name) => join(folder, name))),
      '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
      'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
    ].find(existsSync)
  );
}

/** A third party's build of Chromium for Linux, the one that can be had from npm alone. */
const FALLBACK = { name: '@sparticuz/chromium', version: '143.0.4' };

/** Installs the fallback into a project of its own in the cache folder, unless it is there. Gives its browser. */
async function fetchChrome() {
  const specifier = `${FALLBACK.name}@${FALLBACK.version}`;
  const folder = resolve('node_modules/.cache', `chromium-${FALLBACK.version}`);
  console.warn(
    `No Chrome or Chromium is installed, so the specs use the third-party package ${specifier}, ` +
      `fetched into ${folder}. To use a browser of your own, install one or set CHROME_BIN.`,
  );
  // npm writes this file last, so an install that was broken off is made again.
  if (!existsSync(join(folder, 'node_modules/.package-lock.json'))) {
    mkdirSync(folder, { recursive: true });
    run('npm', ['install', '--prefix', folder, '--save-exact', '--ignore-scripts', specifier]);
  }

  // The package unpacks into the temporary folder. Told that it runs on Lambda, it also unpacks the
  // shared libraries that a machine without a browser lacks, and puts them on LD_LIBRARY_PATH.
  const { TMPDIR } = process.env;
  Object.assign(process.env, { TMPDIR: folder, AWS_EXECUTION_ENV: 'AWS_Lambda_nodejs20.x' });
  try {
    return await createRequire(join(folder, 'package.json'))(FALLBACK.name).executablePath();
  } finally {
    if (TMPDIR) process.env.TMPDIR = TMPDIR;
    else delete process.env.TMPDIR;
  }
}

/** The installed Chrome. Only a Linux machine that has none gets the fallback. */
export async function findChrome() {
  const installed = installedChrome();
  if (installed) return installed;
  if (process.platform !== 'linux' || process.arch !== 'x64')
    throw new Error('No Chrome was found: install one, or set CHROME_BIN');
  return fetchChrome();
}

/** The installed Chrome, driven by Playwright. */
export async function launchChrome() {
  const executablePath = installedChrome();
  if (!executablePath) throw new Error('This needs an installed Chrome or Chromium, or CHROME_BIN');
  const { chromium } = await import('playwright-core');
  return chromium.launch({ executablePath, args: chromeFlags });
}
