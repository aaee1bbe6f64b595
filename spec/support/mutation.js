// Under Stryker many mutants hang a spec. So a spec gets little time, and those of sheer size are left out.
const IS_LARGE = /\d,\d{3}/;
const IS_RANDOM = /random|model|reference|any tree|any pace|Qt/;

if (process.env.STRYKER_MUTATOR_WORKER) {
  let name;
  jasmine.getEnv().addReporter({
    specStarted({ fullName }) {
      name = fullName;
      jasmine.DEFAULT_TIMEOUT_INTERVAL = IS_RANDOM.test(name) ? 15_000 : 2000;
    },
  });
  beforeEach(() => IS_LARGE.test(name) && pending());
}
