export default {
  test: {
    testTimeout: 60_000,
    hookTimeout: 60_000,
    // With coverage, the CLI runs the setup files of angular.json for a worker's first spec file only.
    setupFiles: process.env.WITH_COVERAGE ? ['src/check-leaks.ts'] : [],
    // Analog's plugin does this, so that the specs and the packages each get a TestBed of their own.
    server: { deps: { inline: process.env.AS_ANALOG ? [/fesm2022.*testing/] : [] } },
  },
};
