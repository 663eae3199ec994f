import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import tseslint from 'typescript-eslint';

// From the bottom up. A library imports only those before it.
const LAYERS = [
  'values',
  'language',
  'engine',
  'expressions',
  'formats',
  'directives',
  'runner',
  'pipeline',
  'hub',
  'client',
];

// Its own compiler checks its types, which are not TypeScript's.
const ASSEMBLY_SCRIPT = 'libs/formats/assembly/*.ts';

const layerRules = LAYERS.map((library, level) => ({
  files: [`libs/${library}/**/*.ts`],
  ignores: ['**/*.spec.ts'],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          {
            regex: `^@drover/(${LAYERS.slice(level).join('|')})(/|$)`,
            message: 'A library imports only the layers below it, and its own files by path.',
          },
          {
            regex: `^\\..*/(apps|libs|(${LAYERS.join('|')})/src)(/|$)`,
            message: 'Reach another library through its @drover/ name.',
          },
          {
            regex: '^(@nestjs/|typeorm)',
            message: 'Libraries run without the server, so they use neither NestJS nor TypeORM.',
          },
        ],
      },
    ],
  },
}));

export default defineConfig(
  { ignores: ['dist', 'coverage', 'libs/client/src/generated', '**/.venv'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { eqeqeq: 'error' } },
  {
    files: ['**/*.{ts,tsx}'],
    ignores: ['**/*.spec.ts', 'test/**', ASSEMBLY_SCRIPT],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/no-extraneous-class': ['error', { allowWithDecorator: true }],
      '@typescript-eslint/no-unnecessary-condition': [
        'error',
        { allowConstantLoopConditions: true },
      ],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      'no-eval': 'error',
      'no-new-func': 'error',
    },
  },
  {
    files: ['**/*.spec.ts', 'test/**/*.ts'],
    extends: [tseslint.configs.recommended],
    languageOptions: { globals: globals.jest },
  },
  { files: [ASSEMBLY_SCRIPT], extends: [tseslint.configs.strict] },
  {
    files: ['test/**/*.spec.ts'],
    rules: {
      'no-restricted-globals': [
        'error',
        {
          name: 'fetch',
          message: "The test server's own fetch checks the response against the API document.",
        },
      ],
    },
  },
  {
    // A DTO is a class only to carry decorators, and a plain object of its shape serves as well.
    files: ['apps/server/**/*.ts', 'tools/reference/api-document.ts'],
    ignores: ['**/*.spec.ts'],
    rules: {
      '@typescript-eslint/no-misused-spread': 'off',
      '@typescript-eslint/no-unsafe-class-instance-assignment': 'off',
    },
  },
  layerRules,
  {
    files: ['apps/workbench/src/**/*.{ts,tsx}'],
    ignores: ['**/*.spec.ts'],
    languageOptions: { globals: globals.browser },
    plugins: { 'react-hooks': reactHooks },
    rules: {
      'react-hooks/rules-of-hooks': 'error',
      'react-hooks/exhaustive-deps': 'error',
      'no-restricted-globals': [
        'error',
        ...['fetch', 'XMLHttpRequest', 'WebSocket', 'EventSource'].map((name) => ({
          name,
          message: 'The workbench calls the server through the client.',
        })),
      ],
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            {
              regex: '^(@drover/(?!client$)|\\.\\./\\.\\./|node:)',
              message: 'Of Drover, the workbench uses only the client, and so proves the API.',
            },
          ],
        },
      ],
      'no-restricted-syntax': [
        'error',
        {
          selector: '[name=/^(dangerouslySetInnerHTML|innerHTML|outerHTML|insertAdjacentHTML)$/]',
          message: "Users' text must stay text.",
        },
      ],
    },
  },
  {
    // It is the client's transport for uploads, since only XMLHttpRequest reports their progress.
    files: ['apps/workbench/src/api/send-with-progress.ts'],
    rules: { 'no-restricted-globals': 'off' },
  },
  {
    files: ['libs/client/**/*.ts'],
    ignores: ['**/*.spec.ts'],
    rules: {
      'no-restricted-globals': ['error', 'Buffer', 'process', 'require', '__dirname', '__filename'],
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            {
              regex: '^(?!\\./|openapi-fetch$)',
              message: 'The client goes into browser bundles, so it imports only openapi-fetch.',
            },
          ],
        },
      ],
    },
  },
);
