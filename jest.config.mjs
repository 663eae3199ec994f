import { availableParallelism } from 'node:os';

// These packages ship only ES modules, which Jest loads once swc has converted them.
const ESM_ONLY = ['content-disposition', 'hyparquet[^/]*', 'hysnappy', 'jose'];

const swc = {
  jsc: {
    target: 'es2023',
    parser: { syntax: 'typescript', decorators: true },
    transform: { legacyDecorator: true, decoratorMetadata: true, useDefineForClassFields: false },
  },
  module: { type: 'commonjs' },
};

export default {
  roots: ['<rootDir>/apps', '<rootDir>/libs', '<rootDir>/test'],
  testRegex: '\\.spec\\.ts$',
  transform: { '\\.[mc]?[tj]s$': ['@swc/jest', swc] },
  transformIgnorePatterns: [`/node_modules/(?!(.*/node_modules/)?(${ESM_ONLY.join('|')})/)`],
  moduleNameMapper: {
    '^\\./(.*\\.wasm)$': '<rootDir>/dist/libs/formats/src/scan/$1',
    '^@drover/([^/]+)(.*)$': '<rootDir>/libs/$1/src$2',
  },
  setupFiles: ['<rootDir>/test/support/seed-properties.ts'],
  // Jest would leave a core idle, and much of a test is waiting for its server.
  maxWorkers: Math.min(availableParallelism(), 8),
  testTimeout: 60_000,
};
