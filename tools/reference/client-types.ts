import path from 'node:path';

import { lazyModule } from '@drover/values';

export const CLIENT_TYPES_FILE = path.join('libs', 'client', 'src', 'generated', 'api.ts');

const HEADER = '// Generated from the OpenAPI document by `npm run docs`. Do not edit.\n\n';

/** The package ships no types for its CommonJS build. */
type Generate = (
  document: unknown,
  options: {
    commentHeader: string;
    emptyObjectsUnknown: boolean;
    transform: (schema: { format?: string }) => string | undefined;
  },
) => Promise<string>;

const generator = lazyModule<Generate>('openapi-typescript', __filename);

export function clientTypesOf(documentText: string): Promise<string> {
  return generator()(JSON.parse(documentText), {
    commentHeader: HEADER,
    emptyObjectsUnknown: true,
    transform: ({ format }) => (format === 'binary' ? 'Blob' : undefined),
  });
}
