import type { Route } from './openapi';

const BYTES = 'application/octet-stream';

/** Generators know a file by one media type, and warn of or drop a route that has others. */
export function describeFilesAsBytes({ operation: { requestBody, responses } }: Route): void {
  const upload = requestBody?.content[BYTES];
  if (upload) {
    const others = Object.keys(requestBody.content).filter((type) => type !== BYTES);
    requestBody.content = { [BYTES]: upload };
    if (others.length > 0) {
      const note = `\`Content-Type\` may also be \`${others.join('`, `')}\`.`;
      requestBody.description = [requestBody.description, note].join(' ').trim();
    }
  }

  const download = responses[200]?.content;
  if (download && '*/*' in download) download[BYTES] = download['*/*'];
}
