import { availableParallelism } from 'node:os'

export default {
  testMatch: ['<rootDir>/__tests__/**/*.test.ts'],
  extensionsToTreatAsEsm: ['.ts'],
  testEnvironment: '<rootDir>/__tests__/support/environment.js',
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  modulePathIgnorePatterns: ['<rootDir>/dist', '<rootDir>/real-tools/.installed'],
  transform: { '\\.ts$': '<rootDir>/__tests__/support/transform.js' },
  // Tests wait for git and for the loopback server, so one more worker keeps the cores busy.
  maxWorkers: availableParallelism() + 1,
  workerGracefulExitTimeout: 10_000,
  testTimeout: 120_000,
}
