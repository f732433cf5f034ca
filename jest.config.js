const { availableParallelism } = require('node:os');

const swc = {
  jsc: {
    target: 'es2022',
    parser: { syntax: 'typescript', decorators: true },
    transform: { legacyDecorator: true, decoratorMetadata: true, useDefineForClassFields: false },
  },
};

module.exports = {
  roots: ['<rootDir>/apps/server', '<rootDir>/libs', '<rootDir>/test'],
  testMatch: ['**/*.spec.ts'],
  transform: { '^.+\\.[jt]s$': ['@swc/jest', swc] },
  // pdfkit's dependencies are ES modules.
  transformIgnorePatterns: [
    '/node_modules/(?!(fontkit|linebreak|restructure|unicode-properties|unicode-trie|dfa|brotli)/)',
  ],
  moduleNameMapper: { '^@milkpool/([a-z]+)$': '<rootDir>/libs/$1/src' },
  globalSetup: '<rootDir>/test/support/global-setup.ts',
  globalTeardown: '<rootDir>/test/support/global-teardown.ts',
  setupFilesAfterEnv: ['<rootDir>/test/support/after-each-file.ts'],
  // Each worker's databases live on one shared cluster, which takes only so many connections.
  maxWorkers: Math.min(availableParallelism(), 4),
  workerIdleMemoryLimit: '1500MB',
  testTimeout: 180_000,
};
