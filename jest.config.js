export default {
  testMatch: ['<rootDir>/__tests__/**/*.test.ts'],
  extensionsToTreatAsEsm: ['.ts'],
  testEnvironment: '<rootDir>/__tests__/support/environment.js',
  moduleNameMapper: {
    '^(\\.{1,2}/.*)\\.js$': '$1',
    '^\\.\\./workflow-v1\\.0\\.min\\.json$': '<rootDir>/__tests__/support/workflow-schema.ts',
  },
  modulePathIgnorePatterns: ['<rootDir>/dist'],
  transform: { '\\.ts$': ['@swc/jest', { jsc: { target: 'es2023' } }] },
  maxWorkers: '100%',
  testTimeout: 120_000,
}
