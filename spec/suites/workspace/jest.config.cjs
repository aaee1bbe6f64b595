module.exports = {
  preset: 'jest-preset-angular',
  setupFilesAfterEnv: ['<rootDir>/setup-jest.ts', '<rootDir>/src/check-leaks.ts'],
  testMatch: ['<rootDir>/src/app/*.spec.ts'],
  testTimeout: 60_000,
  transform: {
    '^.+\\.(ts|js|mjs)$': ['jest-preset-angular', { tsconfig: '<rootDir>/tsconfig.json' }],
  },
};
