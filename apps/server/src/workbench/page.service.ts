import { randomBytes } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';

import { Injectable } from '@nestjs/common';

import { ApiError } from '../http/api-error';

/** Vite builds the page into a folder beside the server's. */
const BUILT_PAGE = path.resolve(__dirname, '../../../workbench');
const NONCE_PLACEHOLDER = 'NONCE_OF_THIS_RESPONSE';
const ASSET_NAME = /^[\w-]{1,100}\.(\w+)$/;
const MEDIA_TYPES = new Map([
  ['js', 'text/javascript; charset=utf-8'],
  ['css', 'text/css; charset=utf-8'],
  ['svg', 'image/svg+xml'],
  ['woff2', 'font/woff2'],
]);

export interface Page {
  readonly html: string;
  readonly policy: string;
}

export interface Asset {
  readonly mediaType: string;
  readonly bytes: Buffer;
  readonly gzipped: Buffer;
}

@Injectable()
export class PageService {
  /** A name has the hash of its content, so an entry is never stale. */
  private readonly assets = new Map<string, Asset>();

  async page(): Promise<Page> {
    const template = await readBuilt('index.html');
    if (!template) throw ApiError.notFound('The workbench is not built. Run npm run build.');
    const nonce = randomBytes(18).toString('base64');
    return {
      html: template.toString().replaceAll(NONCE_PLACEHOLDER, nonce),
      policy: contentSecurityPolicy(nonce),
    };
  }

  async asset(name: string): Promise<Asset> {
    const known = this.assets.get(name);
    if (known) return known;

    const mediaType = MEDIA_TYPES.get(ASSET_NAME.exec(name)?.[1] ?? '');
    const bytes = mediaType && (await readBuilt(path.join('assets', name)));
    if (!bytes) throw ApiError.notFound('The workbench has no such file. Reload the page.');
    const asset = { mediaType, bytes, gzipped: await promisify(gzip)(bytes) };
    this.assets.set(name, asset);
    return asset;
  }
}

/** The grid and the editor add style elements, which get the nonce. The grid's icons are data URLs. */
function contentSecurityPolicy(nonce: string): string {
  return [
    "default-src 'none'",
    "script-src 'self'",
    `style-src 'self' 'nonce-${nonce}'`,
    "img-src 'self' data:",
    "font-src 'self'",
    "connect-src 'self'",
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
  ].join('; ');
}

async function readBuilt(file: string): Promise<Buffer | undefined> {
  try {
    return await readFile(path.join(BUILT_PAGE, file));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw error;
  }
}
