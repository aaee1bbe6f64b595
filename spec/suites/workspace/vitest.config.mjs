export default {
  test: {
    testTimeout: 60_000,
    hookTimeout: 60_000,
    // Analog's plugin does this, so that the specs and the packages each get a TestBed of their own.
    server: { deps: { inline: process.env.AS_ANALOG ? [/fesm2022.*testing/] : [] } },
  },
};
