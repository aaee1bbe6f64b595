// SUITE=angular mutates src/angular, whose specs run on jsdom. Otherwise it mutates the rest.
const isAngular = process.env.SUITE === 'angular';

export default {
  testRunner: 'jasmine',
  jasmineConfigFile: `spec/support/${isAngular ? 'jasmine-angular' : 'jasmine'}.json`,
  buildCommand: 'npx rollup --config --silent --configCodeOnly',
  mutate: isAngular ? ['src/angular/**/*.ts'] : ['src/**/*.ts', '!src/angular/**'],
  ignorePatterns: ['build', 'examples/angular', 'site'],
  coverageAnalysis: 'perTest',
  timeoutMS: 4000,
  concurrency: 2,
  reporters: ['progress-append-only', 'clear-text', 'html', 'json'],
  clearTextReporter: { reportTests: false, reportMutants: false },
  thresholds: { break: 90 },
};
