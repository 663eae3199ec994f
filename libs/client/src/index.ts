// What `import ... from 'drover/client'` gives. Everything here is promised to keep working.
export { createClient } from './create-client';
export type { ClientOptions, DownloadOptions, DroverClient, UploadOptions } from './create-client';
export { dataOf, DroverError } from './drover-error';
export type { components, operations, paths } from './generated/api';
