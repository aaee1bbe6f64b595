import { getTestBed, type TestBed } from '@angular/core/testing';

const host = globalThis as { vi?: { importActual(name: string): Promise<{ getTestBed(): TestBed }> } };

/**
 * The `TestBed` of the specs. Analog has Vitest transform Angular's testing entry, but not this package, which
 * then imports a second copy that nobody has set up.
 */
export function findTestBed(): TestBed | Promise<TestBed> {
  const imported = getTestBed();
  if (imported.platform || !host.vi) return imported;
  return host.vi.importActual('@angular/core/testing').then((specs) => specs.getTestBed());
}
