import type { Recipe } from '@drover/engine';
import type { Cut } from '@drover/formats/input/input-options';
import type { ReadOptions } from '@drover/runner';
import { caseKey, decodeJavaEscapes } from '@drover/values';

import type { BlobLocation } from '../blobs/blob-source';

/** What a client said of a file. The bytes are kept as they came, and are cut when they are read. */
export interface UploadHeaders {
  /** In lower case, without parameters. */
  readonly mediaType?: string;
  readonly charset?: string;
  /** As it was sent: a regex, with its escapes. */
  readonly delimiter?: string;
}

export interface Upload extends UploadHeaders {
  readonly blob: BlobLocation;
  /** The name that the file's one column has in CDAP on the route that took it. */
  readonly column: string;
}

export const BODY_COLUMN = 'body';

const LINE_END = /^(?:\n|\r\n?|\r\?\n)$/;

export function cutOf({ mediaType, delimiter }: UploadHeaders): Cut {
  if (delimiter !== undefined) {
    const pattern = decodeJavaEscapes(delimiter);
    return LINE_END.test(pattern) ? { by: 'content' } : { by: 'pattern', pattern };
  }
  if (mediaType === 'application/octet-stream') return { by: 'nothing', as: 'bytes' };
  // CDAP's front-ends leave the delimiter out for JSON and XML, and rely on getting one row.
  const isOneText = [undefined, 'text/plain', 'application/data-prep'].includes(mediaType);
  return isOneText ? { by: 'nothing', as: 'text' } : { by: 'content' };
}

/** The cut for a step that cannot take bytes: the file is then unpacked and decoded for it. */
export function textCutOf(upload: UploadHeaders): Cut {
  const cut = cutOf(upload);
  return cut.by === 'nothing' ? { by: 'nothing', as: 'text' } : cut;
}

export function readOptionsOf(upload: Upload, recipe: Recipe): ReadOptions {
  const cut = startsOnText(recipe) ? textCutOf(upload) : cutOf(upload);
  // CDAP calls a file that it does not split `body`, whatever the route.
  const isUnsplit =
    cut.by === 'nothing' && ![undefined, 'application/data-prep'].includes(upload.mediaType);
  const candidates = isUnsplit ? [BODY_COLUMN, upload.column] : [upload.column, BODY_COLUMN];
  const named = new Set(recipe.firstColumns.map(caseKey));
  const column = candidates.find((name) => named.has(caseKey(name))) ?? candidates[0];
  return { column, cut, charset: upload.charset };
}

function startsOnText({ reading, statements }: Recipe): boolean {
  if (reading) return reading.unit !== 'binary-document';
  return statements.at(0)?.directive.name === 'split-to-rows';
}
