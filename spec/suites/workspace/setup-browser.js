// The other runners would not find this import in a spec.
import { page } from 'vitest/browser';

globalThis.screenshot = () => page.screenshot({ save: false });
