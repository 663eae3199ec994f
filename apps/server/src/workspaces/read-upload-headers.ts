import { isUtf8 } from 'node:buffer';
import type { IncomingHttpHeaders } from 'node:http';

import { isKnownCharset } from '@drover/formats/text/to-utf8';
import { ValueError } from '@drover/values';
import { compileRegex } from '@drover/values/regex';
import { applyDecorators } from '@nestjs/common';
import { ApiBody, ApiConsumes, ApiHeader } from '@nestjs/swagger';
import type { FastifyRequest } from 'fastify';

import { ApiError, type FieldProblem } from '../http/api-error';
import { isName } from '../http/fields';
import { bodyPieces, RawBody } from '../http/request-body';
import type { Settings } from '../settings/settings';
import { cutOf, type UploadHeaders } from './upload';
import type { WorkspaceData } from './workspaces.service';

/** Declares a route whose body is a file. */
export function UploadBody(): MethodDecorator {
  return applyDecorators(
    RawBody(),
    ApiConsumes('application/octet-stream', 'text/csv', 'text/plain', 'application/data-prep'),
    ApiBody({ description: 'The file itself.', schema: { type: 'string', format: 'binary' } }),
    ApiHeader({ name: 'charset', required: false, description: 'Detected by default.' }),
    ApiHeader({ name: 'recorddelimiter', required: false, description: 'A regex, such as `\\n`.' }),
  );
}

/** What a request says of its file, and the file's bytes as they arrive. */
export function readUpload(
  request: FastifyRequest,
  column: string,
  settings: Settings,
): WorkspaceData {
  const mebibytes = settings.maxUploadMebibytes;
  return {
    description: { ...readUploadHeaders(request.headers), column },
    bytes: bodyPieces(request, { what: 'upload', mebibytes, setting: 'DROVER_MAX_UPLOAD_MB' }),
  };
}

function readUploadHeaders(headers: IncomingHttpHeaders): UploadHeaders {
  const [mediaType] = (headers['content-type'] ?? '').split(';');
  const upload: UploadHeaders = {
    mediaType: mediaType.trim().toLowerCase() || undefined,
    charset: headerText(headers, 'charset'),
    delimiter: headerText(headers, 'delimiter') ?? headerText(headers, 'recorddelimiter'),
  };
  const problems = problemsOf(upload);
  if (problems.length > 0) throw ApiError.badFields(problems);
  return upload;
}

export function readFileName(headers: IncomingHttpHeaders): string {
  const name = headerText(headers, 'file');
  if (name !== undefined && isName(name)) return name;
  const message = "must be a header with the file's name, of 1 to 255 characters";
  throw ApiError.badFields([{ field: 'file', message }]);
}

function problemsOf(upload: UploadHeaders): FieldProblem[] {
  const problems: FieldProblem[] = [];
  if (upload.mediaType?.startsWith('multipart/')) {
    const message = 'must not be a form: send the file itself, as with curl --data-binary @FILE';
    problems.push({ field: 'Content-Type', message });
  }
  if (upload.charset !== undefined && !isKnownCharset(upload.charset)) {
    problems.push({
      field: 'charset',
      message: 'must name an encoding, such as UTF-8 or windows-1252',
    });
  }
  const cut = cutOf(upload);
  try {
    if (cut.by === 'pattern') compileRegex(cut.pattern);
  } catch (error) {
    if (!(error instanceof ValueError)) throw error;
    problems.push({ field: 'recorddelimiter', message: `must be a regex (${error.message})` });
  }
  return problems;
}

/** Node.js reads a header as Latin-1, but most clients send a name in any script as UTF-8. */
function headerText(headers: IncomingHttpHeaders, name: string): string | undefined {
  const value = headers[name];
  if (typeof value !== 'string' || value === '') return undefined;
  const bytes = Buffer.from(value, 'latin1');
  return isUtf8(bytes) ? bytes.toString() : value;
}
