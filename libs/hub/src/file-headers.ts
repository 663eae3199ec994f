const IMAGE_TYPES = [
  { type: 'image/png', start: /^89504e470d0a1a0a/ },
  { type: 'image/jpeg', start: /^ffd8ff/ },
  { type: 'image/gif', start: /^47494638/ },
  { type: 'image/webp', start: /^52494646.{8}57454250/ },
];
const JSON_PATH = /\.json$|^groups(?:$|\/.*\/(?:packages|versions|spec)$)/;
const TEXT_PATH = /\.(?:txt|asc|md|csv|tsv|log|jsonl|recipe)$/;
const BYTES = 'application/octet-stream';

/**
 * The headers under which a hub's file cannot run script in the origin that serves it. The hub's own
 * `Content-Type` is never believed, and only pictures that cannot hold script are called pictures.
 */
export function headersOfFile(path: string, bytes: Buffer): Record<string, string> {
  const type = mediaTypeOf(path, bytes);
  return {
    'content-type': type,
    'x-content-type-options': 'nosniff',
    'content-security-policy': "default-src 'none'; sandbox",
    ...(type === BYTES && { 'content-disposition': 'attachment' }),
  };
}

function mediaTypeOf(path: string, bytes: Buffer): string {
  const hex = bytes.toString('hex', 0, 12);
  const image = IMAGE_TYPES.find(({ start }) => start.test(hex));
  if (image) return image.type;
  if (JSON_PATH.test(path)) return 'application/json; charset=utf-8';
  return TEXT_PATH.test(path) ? 'text/plain; charset=utf-8' : BYTES;
}
