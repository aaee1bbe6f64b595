// SUITE=angular mutates what only Angular's specs reach, and runs those on jsdom. Otherwise it mutates the rest.
const isAngular = process.env.SUITE === 'angular';
const FOR_ANGULAR = [
  'src/{angular,angular-testing}/*.ts',
  'src/promise/observe.ts',
  'src/cell/made-cells.ts',
  'src/util/shield.ts',
];

export default {
  testRunner: 'jasmine',
  jasmineConfigFile: `spec/support/${isAngular ? 'jasmine-angular' : 'jasmine'}.json`,
  buildCommand: 'npx rollup --config --silent --configCodeOnly',
  mutate: isAngular ? FOR_ANGULAR : ['src/**/*.ts', ...FOR_ANGULAR.map((pattern) => `!${pattern}`)],
  ignorePatterns: ['build', 'examples/angular', 'site'],
  coverageAnalysis: 'perTest',
  timeoutMS: 6000,
  concurrency: 3,
  reporters: ['progress-append-only', 'clear-text', 'html', 'json'],
  clearTextReporter: { reportTests: false, reportMutants: false },
  thresholds: { break: 90 },
};
