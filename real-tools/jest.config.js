import base from '../jest.config.js'

export default {
  ...base,
  rootDir: '..',
  testMatch: ['<rootDir>/real-tools/*.test.ts'],
  maxWorkers: 1,
}
