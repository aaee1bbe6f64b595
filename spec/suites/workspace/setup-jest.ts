import { expect, jest } from '@jest/globals';
import { setupZoneTestEnv } from 'jest-preset-angular/setup-env/zone';

setupZoneTestEnv();

// As the option `fakeTimers` would, for all files.
if (expect.getState().testPath!.endsWith('right.spec.ts')) jest.useFakeTimers({ legacyFakeTimers: true });
