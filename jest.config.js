export default {
  testMatch: ['<rootDir>/__tests__/**/*.test.ts'],
  extensionsToTreatAsEsm: ['.ts'],
  testEnvironment: '<rootDir>/__tests__/support/environment.js',
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  modulePathIgnorePatterns: ['<rootDir>/dist', '<rootDir>/real-tools/.installed'],
  transform: { '\\.ts$': '<rootDir>/__tests__/support/transform.js' },
  // Jest would leave a core free. More workers than cores cost more than they gain: each loads and warms up all of src/.
  maxWorkers: '100%',
  workerGracefulExitTimeout: 10_000,
  testTimeout: 120_000,
}
